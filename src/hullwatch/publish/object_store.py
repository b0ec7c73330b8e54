"""A folder or an S3 prefix, behind one small interface."""

import mimetypes
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any, Protocol
from uuid import uuid4

from hullwatch.errors import HullwatchError, StoreError


@dataclass(frozen=True)
class StoredObject:
    key: str
    size_bytes: int
    version: str  # changes when the content does
    modified_s: float = 0.0


class ObjectStore(Protocol):
    def put(self, key: str, content: bytes) -> None:
        """A reader sees the old content or the new, never a part."""

    def get(self, key: str) -> bytes | None: ...
    def objects(self, prefix: str = "") -> list[StoredObject]: ...
    def address(self, key: str) -> str: ...
    def remove(self, folder: str) -> None:
        """Removes every object whose key starts with that folder."""


def open_store(location: str | Path) -> ObjectStore:
    text = str(location)
    if text.startswith("s3://"):
        return S3Store(text)
    if "://" in text:
        raise HullwatchError("A store is a folder or s3://bucket/prefix")
    return FolderStore(Path(location))


def _checked(key: str) -> str:
    if key.startswith("/") or "\\" in key or ":" in key or ".." in PurePosixPath(key).parts:
        raise StoreError(f"'{key}' would lie outside the store")
    return key


class FolderStore:
    def __init__(self, folder: Path) -> None:
        self._folder = folder.absolute()

    def put(self, key: str, content: bytes) -> None:
        path = self._folder / _checked(key)
        partial = path.with_name(f".partial-{uuid4().hex}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                partial.write_bytes(content)
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)
        except OSError as error:
            raise StoreError(f"Cannot write {path}: {error.strerror}") from error

    def get(self, key: str) -> bytes | None:
        path = self._folder / _checked(key)
        return path.read_bytes() if path.is_file() else None

    def objects(self, prefix: str = "") -> list[StoredObject]:
        paths = sorted(
            path for path in (self._folder / _checked(prefix)).rglob("*") if path.is_file()
        )
        return [
            StoredObject(path.relative_to(self._folder).as_posix(), s.st_size, str(s.st_mtime_ns))
            for path, s in ((path, path.stat()) for path in paths)
        ]

    def address(self, key: str) -> str:
        return str(self._folder / key)

    def remove(self, folder: str) -> None:
        shutil.rmtree(self._folder / _checked(folder), ignore_errors=True)


class S3Store:
    def __init__(self, url: str) -> None:
        import boto3
        from botocore.config import Config

        self.bucket, _, prefix = url.removeprefix("s3://").partition("/")
        if not self.bucket or "@" in self.bucket:
            raise HullwatchError("Write a bucket as s3://bucket/prefix, with no credentials in it")
        self.prefix = f"{prefix.strip('/')}/" if prefix.strip("/") else ""
        # Many S3-compatible stores refuse the checksums that boto3 adds by default.
        config = Config(
            request_checksum_calculation=os.getenv(
                "AWS_REQUEST_CHECKSUM_CALCULATION", "when_required"
            ),
            response_checksum_validation=os.getenv(
                "AWS_RESPONSE_CHECKSUM_VALIDATION", "when_required"
            ),
            connect_timeout=10,
            retries={"mode": "standard"},
        )
        with self._explained("open"):
            self.client: Any = boto3.session.Session().client("s3", config=config)

    def put(self, key: str, content: bytes) -> None:
        kind = mimetypes.guess_type(key)[0] or "application/octet-stream"
        kind += "; charset=utf-8" if kind.startswith("text/") else ""
        with self._explained("write to"):
            self.client.put_object(
                Bucket=self.bucket, Key=self.prefix + _checked(key), Body=content, ContentType=kind
            )

    def get(self, key: str) -> bytes | None:
        with self._explained("read"):
            try:
                found = self.client.get_object(Bucket=self.bucket, Key=self.prefix + key)
            except self.client.exceptions.NoSuchKey:
                return None
            return bytes(found["Body"].read())

    def download(self, key: str, target: Path) -> None:
        with self._explained("read"):
            self.client.download_file(self.bucket, self.prefix + key, str(target))

    def objects(self, prefix: str = "") -> list[StoredObject]:
        with self._explained("list"):
            pages = self.client.get_paginator("list_objects_v2").paginate(
                Bucket=self.bucket, Prefix=self.prefix + prefix
            )
            return [
                StoredObject(
                    item["Key"].removeprefix(self.prefix),
                    item["Size"],
                    item["ETag"],
                    item["LastModified"].timestamp(),
                )
                for page in pages
                for item in page.get("Contents", [])
            ]

    def address(self, key: str) -> str:
        return f"s3://{self.bucket}/{self.prefix}{key}"

    def remove(self, folder: str) -> None:
        for item in self.objects(f"{folder}/"):
            with self._explained("remove from"):
                self.client.delete_object(Bucket=self.bucket, Key=self.prefix + item.key)

    def __reduce__(self) -> tuple[object, ...]:
        """A worker opens the bucket with credentials of its own."""
        return S3Store, (self.address(""),)

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        from botocore.exceptions import BotoCoreError, ClientError

        try:
            yield
        except ClientError as error:
            # Only the code: a store's own message can echo the access key.
            code = error.response.get("Error", {}).get("Code", "an error")
            raise StoreError(f"Cannot {action} {self.address('')}: {code}") from None
        except BotoCoreError as error:
            raise StoreError(f"Cannot {action} {self.address('')}: {error}") from None
