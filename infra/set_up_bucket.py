"""Sets up a bucket of Hullwatch's own, and the queue for its notifications. Safe to run again.

It prints the settings for `hullwatch serve`, and IAM policies that grant no more than is needed.
"""

import argparse
import json
from typing import Any

import boto3

INBOX = "inbox/"
REPORTS = "reports/"


def make_bucket(name: str) -> None:
    s3 = boto3.client("s3")
    region = s3.meta.region_name
    placed = {"CreateBucketConfiguration": {"LocationConstraint": region}}
    try:
        s3.create_bucket(Bucket=name, **({} if region in ("us-east-1", "aws-global") else placed))
    except s3.exceptions.BucketAlreadyOwnedByYou:
        return


def protect_bucket(name: str) -> None:
    """With versions, a survey that is overwritten or deleted can still be had."""
    s3 = boto3.client("s3")
    s3.put_bucket_versioning(Bucket=name, VersioningConfiguration={"Status": "Enabled"})
    blocks = ("BlockPublicAcls", "IgnorePublicAcls", "BlockPublicPolicy", "RestrictPublicBuckets")
    s3.put_public_access_block(
        Bucket=name, PublicAccessBlockConfiguration=dict.fromkeys(blocks, True)
    )


def make_queue(bucket: str) -> tuple[str, str]:
    """Gives its URL and ARN. Other notifications of the bucket are kept."""
    sqs, s3 = boto3.client("sqs"), boto3.client("s3")
    url = sqs.create_queue(QueueName=f"{bucket.replace('.', '-')}-arrivals")["QueueUrl"]
    attributes = sqs.get_queue_attributes(QueueUrl=url, AttributeNames=["QueueArn"])
    arn = attributes["Attributes"]["QueueArn"]
    only_this_bucket = {
        "ArnEquals": {"aws:SourceArn": _bucket_arn(bucket)},
        "StringEquals": {"aws:SourceAccount": arn.split(":")[4]},
    }
    from_s3 = {"Principal": {"Service": "s3.amazonaws.com"}, "Condition": only_this_bucket}
    policy = _policy(_allow(["sqs:SendMessage"], arn) | from_s3)
    sqs.set_queue_attributes(QueueUrl=url, Attributes={"Policy": json.dumps(policy)})
    notifications = s3.get_bucket_notification_configuration(Bucket=bucket)
    del notifications["ResponseMetadata"]
    ours = {
        "Id": "hullwatch",
        "QueueArn": arn,
        "Events": ["s3:ObjectCreated:*"],
        "Filter": {"Key": {"FilterRules": [{"Name": "prefix", "Value": INBOX}]}},
    }
    others = [q for q in notifications.get("QueueConfigurations", []) if q["Id"] != ours["Id"]]
    notifications["QueueConfigurations"] = [*others, ours]
    s3.put_bucket_notification_configuration(Bucket=bucket, NotificationConfiguration=notifications)
    return url, arn


def worker_policy(bucket: str, queue_arn: str | None) -> dict[str, Any]:
    """It can neither delete anything nor overwrite a survey."""
    arn = _bucket_arn(bucket)
    queue = [_allow(["sqs:ReceiveMessage", "sqs:DeleteMessage"], queue_arn)] if queue_arn else []
    return _policy(
        # Not limited by prefix: without it, S3 answers "denied" for a report that is only absent.
        _allow(["s3:ListBucket"], arn),
        _allow(["s3:GetObject"], f"{arn}/{INBOX}*", f"{arn}/{REPORTS}*"),
        _allow(["s3:PutObject"], f"{arn}/{REPORTS}*", *_receipts(bucket)),
        *queue,
    )


def sender_policy(bucket: str) -> dict[str, Any]:
    """A sender can put files and read receipts, but not read surveys or write receipts."""
    return _policy(
        _allow(["s3:PutObject"], f"{_bucket_arn(bucket)}/{INBOX}*"),
        _allow(["s3:GetObject"], *_receipts(bucket)),
        _allow(["s3:PutObject"], *_receipts(bucket)) | {"Effect": "Deny"},
    )


def set_up(bucket: str, *, plain: bool = False) -> dict[str, Any]:
    make_bucket(bucket)
    settings = {
        "HULLWATCH_BUCKET": f"s3://{bucket}/{INBOX}",
        "HULLWATCH_STORE": f"s3://{bucket}/{REPORTS}",
    }
    queue_arn = None
    if not plain:
        protect_bucket(bucket)
        settings["HULLWATCH_QUEUE_URL"], queue_arn = make_queue(bucket)
    return {
        "settings": settings,
        "worker_policy": worker_policy(bucket, queue_arn),
        "sender_policy": sender_policy(bucket),
    }


def _bucket_arn(bucket: str) -> str:
    return f"arn:aws:s3:::{bucket}"


def _receipts(bucket: str) -> list[str]:
    return [f"{_bucket_arn(bucket)}/{INBOX}*.receipt.{kind}" for kind in ("txt", "json")]


def _allow(actions: list[str], *resources: str) -> dict[str, Any]:
    return {"Effect": "Allow", "Action": actions, "Resource": list(resources)}


def _policy(*statements: dict[str, Any]) -> dict[str, Any]:
    return {"Version": "2012-10-17", "Statement": list(statements)}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bucket")
    parser.add_argument("--plain", action="store_true", help="only the bucket: for non-AWS stores")
    given = parser.parse_args()
    print(json.dumps(set_up(given.bucket, plain=given.plain), indent=2))
