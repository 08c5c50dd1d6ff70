"""POST /api/check and the server's guards, over a real connection."""

import json
import select
import socket

import pytest
import yaml

from checker.cli import run
from checker.model.resources import EXAMPLES
from checker.reading import size_limits
from tests.web.serving import DESIGN, SLAB, long_check


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """What `lajecheck check` prints for a file of the name that the server gives a request."""

    def command(body, *options):
        monkeypatch.chdir(tmp_path)
        (tmp_path / "request.json").write_text(body, encoding="utf-8")
        run(["check", "request.json", "--format", "json", *options])
        return capsys.readouterr()

    return command


@pytest.mark.parametrize(
    ("query", "options"),
    [
        ("lang=en", "--lang en"),
        (
            "lang=pt&norm=nb1-1978&method=marcus&strict=true",
            "--lang pt --norm nb1-1978 --method marcus --strict",
        ),
    ],
)
def test_the_result_is_the_commands_to_the_byte(client, command, query, options):
    body = json.dumps(yaml.safe_load((EXAMPLES / "small-slab.yaml").read_text(encoding="utf-8")))
    response = client.post(f"/api/check?{query}", content=body)
    assert response.status_code == 200
    assert response.json()["verdict"] == "fail"
    assert response.text == command(body, *options.split()).out


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize(
    "body",
    [
        json.dumps(DESIGN | {"slabs": [SLAB | {"lx": 585, "thicknes": 9}]}, indent=1),
        json.dumps({"slabs": [SLAB]}),
        json.dumps(DESIGN | {"slabs": [SLAB | {"edges": "free"}]}),
        '{"slabs": [',
        "",
    ],
    ids=["values", "no norm", "cannot stand", "syntax", "empty"],
)
def test_bad_input_gets_422_with_the_commands_messages(client, command, body, lang):
    response = client.post(f"/api/check?lang={lang}", content=body)
    assert response.status_code == 422
    messages = [error["message"] for error in response.json()["errors"]]
    assert "\n".join(messages) + "\n" == command(body, "--lang", lang).err


def test_an_error_has_the_path_of_its_value(client):
    wall = {"along": "x", "at": 1, "from": "left", "load": 5}
    response = client.post("/api/check", json=DESIGN | {"slabs": [SLAB | {"walls": [wall]}]})
    assert [error["path"] for error in response.json()["errors"]] == [["slabs", 0, "walls", 0, "from"]]


@pytest.mark.parametrize(
    "query", ["lang=fr", "method=guess", "strict=perhaps", "stritc=true", "norm=nbr6120-2019"]
)
def test_a_bad_option_is_refused_and_not_ignored(client, query):
    assert client.post(f"/api/check?{query}", json=DESIGN).status_code == 422


def test_no_request_makes_the_server_read_a_path(client, tmp_path):
    pack = tmp_path / "mine.rules"
    pack.write_text('pack mine "Only on disk" extends nbr6118-2023\n', encoding="utf-8")
    responses = [
        client.post("/api/check", params={"norm": str(pack)}, json=DESIGN),
        client.post("/api/check", params={"rules": str(pack)}, json=DESIGN),
        client.post("/api/check", json=DESIGN | {"norm": str(pack)}),
        client.post("/api/check", json=DESIGN | {"loads_norm": str(pack)}),
        client.post("/internal/lesson", json={"norm": str(pack)}),
        client.post("/internal/handout", json={"norm": str(pack)}),
    ]
    assert [response.status_code for response in responses] == [422] * len(responses)
    assert not any("Only on disk" in response.text for response in responses)
    for name in (f"/{pack.as_posix()}", "/%2e%2e/messages/web.yaml", "/examples/%2e%2e/pyproject.toml"):
        assert client.get(f"{client.base_url}{name}").status_code == 404


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "slabs.example"},
        {"Host": "127.0.0.1.slabs.example"},
        {"Host": "localhost:80@slabs.example"},
        {"Origin": "http://slabs.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/api/check", json=DESIGN, headers=headers).status_code == 403


def test_its_own_names_are_accepted(client):
    host = f"localhost:{client.base_url.port}"
    assert client.post(
        "/api/check", json=DESIGN, headers={"Host": host, "Origin": f"http://{host}"}
    ).is_success


def test_the_page_may_run_only_its_own_scripts(client):
    policy = client.get("/").headers["content-security-policy"]
    assert "default-src 'none'; script-src 'self'; style-src 'self'" in policy
    assert client.get("/main.js").headers["content-type"].startswith("text/javascript")


@pytest.mark.parametrize("declared", [True, False])
def test_a_large_body_is_refused_before_it_ends(client, declared):
    size = size_limits.FILE_BYTES + 1
    framing = f"Content-Length: {size}" if declared else "Transfer-Encoding: chunked"
    with socket.create_connection(("127.0.0.1", client.base_url.port), timeout=30) as connection:
        connection.sendall(f"POST /api/check HTTP/1.1\r\nHost: 127.0.0.1\r\n{framing}\r\n\r\n".encode())
        if not declared:
            connection.sendall(b"%x\r\n" % size + b" " * size + b"\r\n")
        assert connection.recv(12) == b"HTTP/1.1 413"


def test_other_checks_are_answered_during_a_long_one(client):
    with long_check(client) as connection:
        verdicts = [client.post("/api/check", json=DESIGN).json()["verdict"] for _ in range(3)]
        answered, _, _ = select.select([connection], [], [], 0)
    assert (verdicts, answered) == (["pass"] * 3, [])
