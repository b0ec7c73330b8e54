from datetime import timedelta

import pytest
from serving import free_port, ship_list, survey

from hullwatch.watch import outbox

pytestmark = pytest.mark.usefixtures("no_reports")


@pytest.fixture
def failing(watched):
    watched.drop("ships.csv", ship_list("A"))
    watched.drop("a.csv", survey("A", 14, 17))
    return watched


def test_a_failure_is_told_once_and_again_only_if_it_returns(failing, webhook):
    failing.configure(webhook_url=webhook.url)
    failing.sweep()
    for year, readings in {2021: (17, 17), 2025: (13.9, 14), 2026: (18, 14)}.items():
        failing.drop(f"{year}.csv", survey("A", *readings, day=f"{year}-01-05"))
        failing.sweep()
    failing.drop("later.csv", survey("A", 14, 14, day="2026-06-01"))
    failing.sweep()
    failing.sweep()
    told = [[finding["subject"] for finding in call["findings"]] for call in webhook.calls]
    assert told == [["P1"], ["P2"], ["P1"]]
    ids = [call["id"] for call in webhook.calls]
    assert ids == [event.id for event in failing.events.sent]
    assert ids == [headers["Idempotency-Key"] for headers in webhook.headers]


@pytest.mark.parametrize("status", [302, 500])
def test_a_webhook_that_fails_is_called_again_with_the_same_id(failing, webhook, status):
    failing.configure(webhook_url=webhook.url)
    webhook.status = status
    assert failing.sweep() == {"webhook": f"The webhook answered with status {status}"}
    webhook.status = 200
    assert failing.sweep() == failing.sweep() == {}
    assert [h["Idempotency-Key"] for h in webhook.headers] == [webhook.calls[0]["id"]] * 2
    assert len(failing.events.sent) == 1


def test_the_address_of_the_webhook_is_in_no_message(failing):
    failing.configure(webhook_url=f"http://user:secret@127.0.0.1:{free_port()}/secret")
    assert failing.sweep() == {"webhook": "The webhook cannot be reached (ConnectionRefusedError)"}
    assert "secret" not in repr(failing.settings)


def test_a_webhook_added_later_gets_no_old_news(failing, webhook):
    failing.sweep()
    failing.configure(webhook_url=webhook.url)
    failing.sweep()
    assert webhook.calls == []


def test_an_event_is_sent_again_only_if_prefect_lost_it(failing, monkeypatch):
    monkeypatch.setattr(outbox, "RESEND_AFTER", timedelta(0))
    failing.sweep()
    lost = failing.events.sent.pop()
    failing.sweep()
    failing.sweep()
    assert failing.events.sent == [lost]
    assert failing.query("SELECT confirmed_at IS NOT NULL FROM notifications") == [(True,)]
