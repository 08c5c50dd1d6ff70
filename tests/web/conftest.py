import json

import pytest

from checker.web.exchange import Order
from checker.web.jobs import carry_out
from tests.web.serving import serving


@pytest.fixture(scope="session")
def client():
    with serving("--port", "0") as (_, client):
        yield client


@pytest.fixture
def ask():
    """Does a job of the page in this process. An answer in JSON comes parsed."""

    def ask(job, body, lang="en", status=200, **query):
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        reply = carry_out(Order(job, lang, query, content))
        assert reply.status == status, reply.body
        return json.loads(reply.body) if reply.media_type == "application/json" else reply.body

    return ask


@pytest.fixture
def upload(ask):
    def upload(content, name="floor.yaml", **options):
        data = content.encode() if isinstance(content, str) else content
        return ask("open", data, upload=json.dumps({"name": name, **options}))

    return upload


@pytest.fixture
def home(page, client):
    page.goto(f"{client.base_url}/?lang=en")
    return page
