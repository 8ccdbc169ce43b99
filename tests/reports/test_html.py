"""The HTML report in a real browser."""

import pytest
from playwright.sync_api import expect

from normcheck.base.files import shipped
from tests.reports.feeder import AWKWARD_SHOWN, awkward_feeder, building, feeder, report, schedule
from tests.reports.reading import pages


@pytest.fixture
def visit(browser):
    """Opens a report. Any script error, or request for anything else, fails the test."""
    faults, opened = [], []

    def visit(path, **options):
        opened.append(page := browser.new_page(offline=True, **options))
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda asked: asked.url.startswith("http") and faults.append(asked.url))
        page.goto(path.as_uri())
        return page

    yield visit
    for page in opened:
        page.close()
    assert not faults


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return report(feeder(tmp_path_factory.mktemp("feeder")), "html", "es")


def test_filter_by_outcome(visit, small):
    page = visit(small)
    page.select_option("#outcome", "waived")
    expect(page.locator("#found")).to_have_text("Filas encontradas: 2")
    expect(page.locator("#clauses tbody tr:visible td:nth-child(2)")).to_have_text(["Sección mínima"])
    expect(page.locator("#failures")).to_be_hidden()
    page.select_option("#outcome", "")
    expect(page.locator("#failures")).to_be_visible()


def test_search_ignores_case_and_accents(visit, small):
    page = visit(small)
    page.fill("#search", "SECCION minima")
    expect(page.locator("#clauses tbody tr:visible td:nth-child(2)")).to_have_text(["Sección mínima"])


def test_sort_by_keyboard_reads_signs_and_puts_blanks_last(visit, small):
    page = visit(small)
    table = page.locator("#clauses table").first
    table.get_by_role("button", name="Margen").focus()
    page.keyboard.press("Enter")
    expect(table.locator("td:nth-child(5)")).to_have_text(["−25 %", "−20 %", "−20 %", "+15 K", "–", "–"])
    page.keyboard.press("Enter")
    expect(table.locator("td:nth-child(5)")).to_have_text(["+15 K", "−20 %", "−20 %", "−25 %", "–", "–"])


def test_an_element_opens_and_closes_by_keyboard(visit, small):
    page = visit(small)
    name = page.locator("#failures").get_by_role("button", name="C1")
    name.focus()
    page.keyboard.press("Enter")
    expect(page.locator("dialog h2")).to_have_text("Cable C1")
    expect(page.locator("dialog tbody tr").first).to_contain_text("Densidad 6 A/mm²; límite ≤ 5 A/mm²")
    page.keyboard.press("Escape")
    expect(name).to_be_focused()


def test_a_click_beside_a_pipe_in_a_figure_shows_its_checks_and_working(visit, tmp_path):
    page = visit(report(building([0, 1], [0, 3]), tmp_path / "house.html", contents="annex", only="velocity-max"))
    pipe = page.locator("#description svg [data-element='pipe:0']").first
    pipe.scroll_into_view_if_needed()
    box = pipe.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2 - 4)
    expect(page.locator("dialog h2")).to_have_text("Pipe P1")
    expect(page.locator("dialog table").first).to_contain_text("Complies")
    expect(page.locator("dialog .formula", has_text="Velocity").first).to_contain_text("0.3 l/s")


def test_it_reads_without_scripts(visit, small):
    page = visit(small, java_script_enabled=False)
    expect(page.locator("#filters")).to_be_hidden()
    expect(page.locator("#failures")).to_contain_text("6 A/mm²")
    page.get_by_role("link", name="Firma").click()
    expect(page.locator("#signature")).to_be_in_viewport()


def test_it_prints_without_its_controls(visit, small, tmp_path):
    visit(small).pdf(path=tmp_path / "printed.pdf", prefer_css_page_size=True)
    text = " ".join(pages(tmp_path / "printed.pdf"))
    assert "No cumple" in text and "Quien suscribe" in text
    assert "Ampliar" not in text and "Todos los resultados" not in text


def test_a_long_table_repeats_its_header_in_print(visit, tmp_path):
    visit(report(schedule(tmp_path, 70), "html", contents="findings", only="velocity-max")).pdf(
        path=tmp_path / "printed.pdf", prefer_css_page_size=True
    )
    listing = [text for text in pages(tmp_path / "printed.pdf") if "pipes.csv:" in text]
    assert len(listing) >= 2 and all("Required Margin Input" in text for text in listing)


def test_users_text_stays_text_in_the_panel(visit, tmp_path):
    page = visit(report(awkward_feeder(tmp_path), "html"))
    page.locator("#failures td button").click()
    expect(page.locator("dialog h2")).to_contain_text(AWKWARD_SHOWN)
    expect(page.locator("dialog .formula")).to_contain_text(AWKWARD_SHOWN)
    assert page.locator("b, [onclick]").count() == 0


def test_a_large_network_is_light_and_all_of_it_can_be_found(visit, town, tmp_path):
    town.write(path := tmp_path / "town.html")
    assert path.stat().st_size < 1_000_000
    page = visit(path)
    assert page.locator("tr").count() < 1000
    expect(page.locator("#failures .more")).to_contain_text("150 / 605")
    page.locator("#failures .more button").click()
    expect(page.locator("#failures tbody tr")).to_have_count(605)
    page.fill("#search", "P596")
    page.locator("#failures").get_by_role("button", name="P596").click()
    expect(page.locator("dialog tbody tr").first).to_contain_text("Fails")


def test_a_filtered_page_keeps_its_verdict_and_says_so_in_print(visit, small, tmp_path):
    page = visit(small)
    expect(page.locator(".filter-note")).to_be_hidden()
    page.select_option("#outcome", "pass")
    expect(page.locator("#failures")).to_be_hidden()
    page.pdf(path=tmp_path / "printed.pdf")
    assert "Dictamen: No cumple. Vista filtrada" in pages(tmp_path / "printed.pdf")[0]


def test_a_telephone_shows_outcomes_and_whole_figures_without_scrolling_sideways(visit, small):
    page = visit(small, viewport={"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    for selector in ("#clauses .fail", "figure svg"):
        box = page.locator(selector).first.bounding_box()
        assert box["x"] + box["width"] <= 380


def test_a_users_copy_of_the_scripts_is_given_plain_lists(visit, town, tmp_path):
    """The first release's common.js unpacked the data and did nothing more with it."""
    script = (shipped("reports") / "html" / "common.js").read_text(encoding="utf-8")
    assert ".then(expanded)" in script
    (tmp_path / "html").mkdir()
    (tmp_path / "html" / "common.js").write_text(script.replace(".then(expanded)", ""), encoding="utf-8")
    (tmp_path / "report.html.j2").write_text('{% extends "normcheck/report.html.j2" %}')
    town.write(path := tmp_path / "town.html", template=tmp_path)
    page = visit(path)
    page.fill("#search", "P596")
    page.locator("#failures").get_by_role("button", name="P596").click()
    expect(page.locator("dialog tbody tr").first).to_contain_text("Fails")
