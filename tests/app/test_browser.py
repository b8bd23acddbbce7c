"""The page in headless Chromium, against a server that this module starts."""

import http.client
import json
import os
import re
import socket
import zipfile
from urllib.parse import urlsplit

import psutil
import pytest

from tests.support.browser import CHROMIUM, chromium, field, served, settled
from tests.support.runs import command

if not os.environ.get("CI"):
    pytest.importorskip("nicegui")
    pytest.importorskip("playwright")

MARK = "<b>К1</b>"
DESIGN = f"""# The boiler house
[project]
language = "en"

[[column]]
mark = "{MARK}"
height = "6 m"
steel = "С255"
N = 2500  # from the frame
"""
REMARKING_SERVER = """
from dataclasses import replace
from stanchion import cli, preview
from stanchion.calc.core.remark import doubt, warning
from stanchion.calc.wording import text

def said(words):
    return text("sections.either", ru=words, en=words)

def remarked(*arguments, read=preview.read_design):
    design = read(*arguments)
    remarks = {design.columns[0].mark: [warning("idle_key", said("idle")), doubt("table", said("tonnes?"))]}
    return replace(design, remarks=remarks, warnings=(said("row 7"),) * 2)

preview.read_design = remarked
cli.main()
"""


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("served") / "job.toml"
    path.write_text(DESIGN, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def address(file):
    with served(file) as address:
        yield address


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium")
def test_a_design_from_edit_to_download(file, address):
    from playwright.sync_api import expect

    expect.set_options(timeout=120_000)
    with chromium() as context:
        page, requests, errors = context.new_page(), [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        settled(page)
        expect(page.locator(".member.chosen")).to_contain_text(MARK)
        designation = page.locator(".designation")

        # A change of load changes the section, and a wrong one leaves it, marked.
        heavy = designation.inner_text()
        field(page, "N").fill("1200")
        expect(designation).not_to_have_text(heavy)
        light = designation.inner_text()
        expect(page.locator(".forces")).to_contain_text("compression 1200 kN")
        expect(page.locator(".requirements")).to_contain_text("pedestal")
        field(page, "height").fill("6")
        expect(page.locator(".q-field--error")).to_contain_text("surely metres")
        expect(page.locator(".notice")).to_contain_text("out of date")
        expect(designation).to_have_text(light)
        field(page, "height").fill("6 m")
        expect(page.locator(".stale")).to_have_count(0)

        # A bar opens to its formula; a sized value is pinned; another section is chosen.
        page.click('[data-check="shaft.buckling.minor"]')
        expect(page.locator(".formula")).to_contain_text("7.1.3")
        page.click('[data-group="base"] .q-item')
        width = field(page, "base.width").get_attribute("placeholder")
        page.click('[data-pin="base.width"]')
        expect(field(page, "base.width")).to_have_value(width)
        settled(page)
        other = page.locator(".other:not(.current)").first
        chosen = other.locator("div").first.inner_text()
        other.click()
        expect(designation).to_have_text(chosen)
        settled(page)

        page.click('[data-aim="base"]')
        for _ in range(60):
            page.click(".nicegui-scene")
            if "Position" in page.inner_text(".stage"):
                break
            page.wait_for_timeout(250)
        expect(page.locator(".stage").first).to_contain_text("Position")
        page.click('[data-tab="sheets"]')
        sheet = page.locator(".paper img")
        assert sheet.evaluate("image => image.decode().then(() => true)")
        fitted = sheet.bounding_box()["width"]
        page.hover(".paper")
        page.mouse.wheel(0, -100)
        page.wait_for_function("was => document.querySelector('.paper img').width > was", arg=fitted)

        # A newer file is asked about.
        file.write_text(DESIGN + "# newer\n", encoding="utf-8")
        page.click('[data-action="save"]')
        page.wait_for_selector('[data-action="overwrite"]')
        assert file.read_text(encoding="utf-8").endswith("# newer\n")
        page.click('[data-action="overwrite"]')
        page.wait_for_selector('[data-saved="true"]')
        with page.expect_download() as download:
            page.click('[data-action="download"]')
        with zipfile.ZipFile(download.value.path()) as package:
            downloaded = json.loads(package.read("result.json"))
            assert set(package.namelist()) == {*downloaded["files"], "design/job.toml"} > {"drawings.pdf"}

    saved = file.read_text(encoding="utf-8")
    assert "# The boiler house" in saved and "N = 1200  # from the frame" in saved and f"width = {width}" in saved
    (member,) = json.loads(command("check", file, "--json").stdout)["members"]
    assert member["designation"] == chosen
    assert member == {key: value for key, value in downloaded["members"][0].items() if key != "files"}
    assert list(file.parent.iterdir()) == [file]
    assert not errors and all(url.startswith((address, "data:", "blob:")) for url in requests)


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium")
def test_every_dropdown_shows_what_was_chosen(tmp_path):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    file = tmp_path / "job.toml"
    # The fault in its height keeps the column from being sized after every choice.
    file.write_text(DESIGN.replace('"6 m"', '6\nends = "fixed-free"'), encoding="utf-8")
    with served(file) as address, chromium() as context:
        page = context.new_page()
        page.goto(address)
        expect(page.locator('.q-select:has([data-key="ends"]) .q-field__native')).not_to_have_text("")
        for group in ("section", "cap", "base", ""):
            page.click(f'[data-group="{group}"] .q-item')
        page.wait_for_selector('[data-key="ends_minor"]')
        keys = page.locator(".q-select [data-key]").evaluate_all("all => all.map(each => each.dataset.key)")
        assert {"ends", "section.type", "base.type", "base.milled"} <= set(keys)
        # Another type of section has other keys, so it comes last.
        for key in sorted(keys, key=lambda key: key == "section.type"):
            select = page.locator(f'.q-select:has([data-key="{key}"])')
            select.locator(".q-field__native").click()
            option = page.locator(".q-menu .q-item").last
            chosen = option.inner_text()
            option.click()
            expect(page.locator(".q-menu")).to_have_count(0)
            expect(select).not_to_have_class(re.compile("unset"))
            expect(select.locator(".q-field__native")).to_have_text(chosen)
        # Once cleared, it shows its default in grey again.
        select = page.locator('.q-select:has([data-key="ends"])')
        select.locator(".q-field__focusable-action").click()
        expect(select).to_have_class(re.compile("unset"))
        expect(select.locator(".q-field__native")).to_contain_text("pinned")


SOCKET = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "A" * 22 + "==",
}


@pytest.mark.parametrize(
    ("path", "own", "status"),
    [("/favicon.ico", {}, 200), ("/_nicegui_ws/socket.io/?EIO=4&transport=websocket", SOCKET, 101)],
)
@pytest.mark.parametrize(
    "foreign",
    [
        {},
        {"Host": "site.example"},
        {"Origin": "http://site.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
    ],
)
def test_only_the_page_itself_is_answered(address, path, own, status, foreign):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET", path, headers={"Origin": address.rstrip("/"), **own, **foreign})
    assert connection.getresponse().status == (403 if foreign else status)
    connection.close()


def test_it_listens_on_loopback_only(file, address):
    family = psutil.Process().children(recursive=True)
    servers = [child for child in family if child.status() != psutil.STATUS_ZOMBIE and str(file) in child.cmdline()]
    sockets = (each for server in servers for each in server.net_connections() if each.status == psutil.CONN_LISTEN)
    assert {tuple(each.laddr) for each in sockets} == {("127.0.0.1", urlsplit(address).port)}


def test_a_port_that_is_taken_is_told(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = command("serve", "--port", taken.getsockname()[1], "--no-browser")
    assert run.exit_code == 3 and "--port" in run.stderr


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium")
def test_the_page_leads_with_a_doubt_and_shows_each_warning_once(tmp_path):
    from playwright.sync_api import expect

    expect.set_options(timeout=120_000)
    file = tmp_path / "job.toml"
    file.write_text(DESIGN + "section = { h = 300, b = 200, tw = 6, tf = 8 }\n", encoding="utf-8")
    with served(file, ("-c", REMARKING_SERVER)) as address, chromium() as context:
        page = context.new_page()
        page.goto(address)
        expect(page.locator(".summary > *").first).to_have_text("The input is in doubt. Reading of the table: tonnes?")
        expect(page.locator(".verdict")).to_have_text("not checked")
        expect(page.locator(".on-input.warning")).to_have_text(["Warning. A key has no effect: idle"])
        expect(page.locator(".notice > *")).to_have_text(["Warning: row 7"])
        expect(page.locator('.bar[data-check^="input."]')).to_have_count(0)
        # The remarks come before the checks, and must not shift a check's formula to its neighbour.
        page.click('[data-check="shaft.strength"]')
        expect(page.locator(".formula")).to_contain_text("2500")


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium")
def test_a_failing_column_gets_its_tried_advice_before_the_general(tmp_path):
    from playwright.sync_api import expect

    path = tmp_path / "job.toml"
    path.write_text(DESIGN + 'section = { type = "rolled-i", h_max = 200 }\n', encoding="utf-8")
    with served(path) as address, chromium() as context:
        page = context.new_page()
        page.goto(address)
        expect(page.locator(".advice").first).to_contain_text("leave out h_max", timeout=120_000)
