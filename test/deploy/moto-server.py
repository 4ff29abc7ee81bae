"""moto on a free loopback port, which it prints. Adds the parts of our stack that moto lacks:
the alias, the trigger's skill id, placeholders for CloudFront and alarms, and running the function without Docker."""

import io
import json
import logging
import subprocess
import sys
import tempfile
import warnings
import zipfile

from moto.awslambda import models as aws_lambda
from moto.core.common_models import CloudFormationModel
from moto.server import ThreadedMotoServer

NODE = sys.argv[1]
# moto files each model under the second part of its module's name.
AS_MOTO = "moto.rehearsal"
RUNTIME = """
const [folder, handler, event] = process.argv.slice(1);
const [file, name] = handler.split('.');
const context = { getRemainingTimeInMillis: () => 7000 };
require(`${folder}/${file}`)[name](JSON.parse(event), context).then((reply) => {
  require('fs').writeFileSync(`${folder}/reply.json`, JSON.stringify(reply ?? null));
  process.exit();
});
"""


class Alias(CloudFormationModel):
    __module__ = AS_MOTO
    cloudformation_type = staticmethod(lambda: "AWS::Lambda::Alias")
    cloudformation_name_type = staticmethod(lambda: "Name")

    @classmethod
    def create_from_cloudformation_json(cls, name, resource, account, region, **_):
        function, version = (resource["Properties"][key] for key in ("FunctionName", "FunctionVersion"))
        alias = cls()
        backend = aws_lambda.lambda_backends[account][region]
        alias.physical_resource_id = backend.create_alias(name, function, version, "", None).arn
        return alias


def placeholder(resource_type, attribute, value):
    """A resource that does nothing, but has the attribute that others refer to."""

    class Placeholder(CloudFormationModel):
        __module__ = AS_MOTO
        cloudformation_type = staticmethod(lambda: resource_type)
        cloudformation_name_type = staticmethod(lambda: "")
        create_from_cloudformation_json = classmethod(lambda cls, *_, **__: cls())
        has_cfn_attr = classmethod(lambda cls, name: name == attribute)
        get_cfn_attribute = lambda self, _: value
        physical_resource_id = "REHEARSAL"

    return Placeholder


PLACEHOLDERS = [
    placeholder("AWS::CloudFront::Distribution", "DomainName", "media.invalid"),
    placeholder("AWS::CloudFront::OriginAccessControl", "Id", "REHEARSAL"),
    placeholder("AWS::CloudWatch::Alarm", "Arn", "arn:aws:cloudwatch:::alarm:REHEARSAL"),
]


def create_permission(cls, name, resource, account, region, **_):
    properties = resource["Properties"]
    statement = {
        "Effect": "Allow",
        "Principal": {"Service": properties["Principal"]},
        "Action": properties["Action"],
        "Resource": properties["FunctionName"],
    }
    if "EventSourceToken" in properties:
        statement["Condition"] = {"StringEquals": {"lambda:EventSourceToken": properties["EventSourceToken"]}}
    aws_lambda.lambda_backends[account][region].get_function(properties["FunctionName"]).policy.statements.append(statement)
    return cls(region)


def run_function(self, event):
    """Runs the uploaded zip with the deployed variables and nothing from the checkout."""
    environment = {
        **self.environment_vars,
        "AWS_REGION": self.region,
        "DEADLINE_FACTOR": "30",
        "AWS_ENDPOINT_URL": f"http://127.0.0.1:{port}",
        "AWS_ACCESS_KEY_ID": "test",
        "AWS_SECRET_ACCESS_KEY": "test",
        "AWS_EC2_METADATA_DISABLED": "true",
    }
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(self.code_bytes)).extractall(folder)
        command = [NODE, "-e", RUNTIME, folder, self.handler, json.dumps(event)]
        ran = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True, timeout=60)
        if ran.returncode != 0:
            return json.dumps({"errorMessage": ran.stderr}), True, ran.stdout
        with open(f"{folder}/reply.json", encoding="utf-8") as reply:
            return reply.read(), False, ran.stdout


aws_lambda.LambdaVersion.has_cfn_attr = classmethod(lambda cls, name: name == "Version")
aws_lambda.LambdaVersion.get_cfn_attribute = lambda self, _: str(self.version)
aws_lambda.Permission.create_from_cloudformation_json = classmethod(create_permission)
aws_lambda.LambdaFunction._invoke_lambda = run_function

logging.getLogger("werkzeug").setLevel(logging.ERROR)
logging.getLogger("moto").setLevel(logging.ERROR)
warnings.filterwarnings("ignore", "Tried to parse")
server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
server.start()
port = server.get_host_and_port()[1]
print(port, flush=True)
# Ends with the test that started it, however that ends.
sys.stdin.read()
