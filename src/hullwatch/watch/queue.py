"""The SQS queue that gets a bucket's notifications."""

import json
from typing import Any
from urllib.parse import unquote_plus

from hullwatch.errors import StoreError
from hullwatch.watch.settling import is_ignored


class BucketQueue:
    """A message only prompts a listing, so it does no harm if it is lost, late or repeated."""

    def __init__(self, url: str) -> None:
        self._url = url
        self._client: Any = None

    def wait_for_news(self, seconds: int) -> bool:
        import boto3
        from botocore.config import Config
        from botocore.exceptions import BotoCoreError, ClientError

        try:
            config = Config(connect_timeout=10, retries={"mode": "standard"})
            self._client = self._client or boto3.session.Session().client("sqs", config=config)
            messages = self._client.receive_message(
                QueueUrl=self._url, MaxNumberOfMessages=10, WaitTimeSeconds=seconds
            ).get("Messages", [])
            if messages:
                entries = [
                    {"Id": str(number), "ReceiptHandle": message["ReceiptHandle"]}
                    for number, message in enumerate(messages)
                ]
                self._client.delete_message_batch(QueueUrl=self._url, Entries=entries)
        except ClientError as error:
            code = error.response.get("Error", {}).get("Code", "an error")
            raise StoreError(f"Cannot read the queue: {code}") from None
        except BotoCoreError as error:
            raise StoreError(f"Cannot read the queue: {error}") from None
        return any(_is_news(message["Body"]) for message in messages)


def _is_news(body: str) -> bool:
    try:
        message = json.loads(body)
        if message.get("Event") == "s3:TestEvent":
            return False
        keys = [unquote_plus(record["s3"]["object"]["key"]) for record in message["Records"]]
    except (ValueError, LookupError, TypeError, AttributeError):
        return True  # wrapped by SNS or EventBridge, perhaps: look anyway
    return not all(map(is_ignored, keys))
