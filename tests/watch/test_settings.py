from pathlib import Path

import pytest

from hullwatch.errors import HullwatchError
from hullwatch.watch.settings import load_settings
from hullwatch.watch.state import ServeState, read_state


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[inbox]\nbuckett = 's3://a'", "no setting 'buckett'"),
        ("[inbox]\nbucket = '/srv/in'", "s3://bucket/prefix"),
        ("[inbox]\ndate_order = 'ymd'", "dmy or mdy"),
        ("[inbox]\nmapping = 'none.yaml'", "no mapping file"),
        ("[inbox]\nqueue_url = 'q'", "name the bucket"),
        ("[inbox]\nbucket = 's3://a'\n[serve]\nstore = 's3://a/out'", "would be read as input"),
        ("[serve]\nstore = 'inbox/out'", "would be read as input"),
        ("[serve]\nwebhook_url = 'ftp://secret'", "must start with https://"),
        ("[schedules]\ntimezone = 'Korea'", "not a time zone"),
        ("[[schedules.impact]]\nname = 'a'\ncron = '0 4 * * *'", "needs from and to, or amend"),
        ("[[schedules.impact]]\nname = 'a'\ncorn = '0 4 * * *'", "cannot take 'corn'"),
    ],
)
def test_faulty_settings_are_named(tmp_path, text, message):
    (tmp_path / "hullwatch.toml").write_text(text)
    with pytest.raises(HullwatchError, match=message) as caught:
        load_settings(tmp_path)
    assert "ftp://secret" not in str(caught.value)


def test_the_command_line_goes_before_the_file(tmp_path):
    (tmp_path / "hullwatch.toml").write_text("[serve]\nstore = 's3://a/x'\nport = 4300")
    settings = load_settings(tmp_path, store=None, port=0)
    assert (settings.store, settings.port) == ("s3://a/x", 0)


def test_waits_double_up_to_a_limit_and_success_clears_them(tmp_path):
    state = ServeState(tmp_path)
    retries = [state.failed("sweep", "the disk is full") for _ in range(9)]
    waits = [(retry.next_at - retry.since).total_seconds() for retry in retries]
    assert waits == pytest.approx([2, 4, 8, 16, 32, 64, 120, 120, 120], abs=1)
    assert read_state(tmp_path)["retrying"][0]["attempts"] == 9
    assert state.succeeded("sweep")
    assert read_state(tmp_path)["retrying"] == []


def test_the_state_is_kept_when_no_new_file_can_be_made(tmp_path):
    state = ServeState(tmp_path)
    (tmp_path / "state.new").mkdir()
    state.failed("sweep", "the disk is full")
    assert read_state(tmp_path)["retrying"][0]["why"] == "the disk is full"


def test_the_manual_s_example_loads(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "serve.md").read_text()
    (tmp_path / "hullwatch.toml").write_text(manual.split("```toml")[1].split("```")[0])
    settings = load_settings(tmp_path)
    assert (settings.bucket, settings.reading.date_order) == ("s3://fleet/inbox", "dmy")
    assert [study.after for study in settings.schedules.impact] == ["kr-pt10-2020"]
