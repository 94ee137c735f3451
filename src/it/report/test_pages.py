"""What every page owes its reader: on a phone, on paper, by keyboard and to a screen reader."""

import io
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import FARM, ROOT, Report, wakeline, write_report
from playwright.sync_api import expect
from pypdf import PdfReader

DATA = Path(os.environ.get("WAKELINE_PUBLIC_DATA", ROOT.parent / "shared/public-data"))
TABLES = ROOT / "examples/tables"
AXE = "axe-core@4.14.1"
PAGES = ["site", "crowded", "comparison", "calibration", "steering", "layout"]
# In CSS pixels: an A4 page between the margins, and 7 pt.
PRINTED_WIDTH = 688
LEAST_TEXT = 7 * 96 / 72

# Returns all text that lies outside the window or is cut by its box, unless that box scrolls.
CUT_OFF = """scrolls => {
  const cut = [];
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const node = walker.currentNode, parent = node.parentElement;
    if (!node.data.trim() || (scrolls && parent.closest(".table"))) continue;
    range.selectNodeContents(node);
    const box = range.getBoundingClientRect();
    const frame = parent.closest(".table, svg[id]")?.getBoundingClientRect()
      ?? {left: 0, right: innerWidth};
    const outside = box.left < frame.left - 1 || box.right > frame.right + 1;
    if (box.width && outside) cut.push(node.data);
  }
  return cut;
}"""
SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll("body *")]
  .filter(each => [...each.childNodes].some(node => node.nodeType === 3 && node.data.trim()))
  .filter(each => each.getClientRects().length)
  .map(each => parseFloat(getComputedStyle(each).fontSize)
    * Math.hypot(each.getScreenCTM?.().a ?? 1, each.getScreenCTM?.().b ?? 0)))"""


def written(folder, page, *arguments):
    return Report(folder, *wakeline(*arguments, "--out", folder), page)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    rows = [f"W{i},{520 * i},{40 * i},Ours,0" for i in range(4)]
    rows += [f"N{i},-900,{500 * i},Theirs,1" for i in range(2)]
    (folder / "farms.csv").write_text("\n".join(["id,x,y,farm,fixed", *rows]))
    return write_report(
        folder,
        *[FARM, "--layout", folder / "farms.csv", "--losses", TABLES / "losses.csv"],
        *["--ambient-turbulence", TABLES / "turbulence.csv", "--turbulence-class", "C"],
    )


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("crowded")
    rows = [f"WT{i:02},{800 * (i // 8) + 90 * (i % 8)},{-790 * (i % 8)}" for i in range(80)]
    (folder / "rows.csv").write_text("\n".join(["id,x,y", *rows]))
    return write_report(folder, FARM, "--layout", folder / "rows.csv")


@pytest.fixture(scope="module")
def comparison(tmp_path_factory):
    cases = [DATA / "wakes", DATA / "wakes/deficit-only", DATA / "farm-cases"]
    return written(tmp_path_factory.mktemp("comparison"), "report.html", "compare", *cases)


@pytest.fixture(scope="module")
def calibration(tmp_path_factory):
    case = sorted((DATA / "wakes").glob("*.yaml"))[0]
    fit = ["--preset", "coupled", "--fit", "coupled.mixing"]
    return written(tmp_path_factory.mktemp("calibration"), "report.html", "calibrate", case, *fit)


@pytest.fixture(scope="module")
def steering(tmp_path_factory):
    folder = tmp_path_factory.mktemp("steering")
    (folder / "row.csv").write_text("id,x,y\nWest,0,0\nMiddle,700,30\nEast,1400,-20\n")
    return written(folder, "steering.html", "steer", FARM, "--layout", folder / "row.csv")


@pytest.fixture(scope="module")
def layout(tmp_path_factory):
    search = ["optimize", FARM, "--evaluations", "300"]
    return written(tmp_path_factory.mktemp("layout"), "layout.html", *search)


@pytest.fixture(scope="module")
def axe(tmp_path_factory):
    folder = tmp_path_factory.mktemp("axe")
    subprocess.run(
        [shutil.which("npm"), "install", "--silent", "--prefix", folder, AXE], check=True
    )
    return (folder / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8")


@pytest.fixture(params=PAGES)
def any_page(request):
    return request.getfixturevalue(request.param)


def test_nothing_is_cut_off_on_a_phone(any_page, open_page):
    page = open_page(any_page, viewport={"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.evaluate(CUT_OFF, True) == []
    assert page.evaluate(SMALLEST_TEXT) >= LEAST_TEXT
    assert page.locator("img").count() == 0


def test_it_prints_whole_and_legible(any_page, open_page):
    page = open_page(any_page, viewport={"width": PRINTED_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PRINTED_WIDTH
    assert page.evaluate(CUT_OFF, False) == []
    assert page.evaluate(SMALLEST_TEXT) >= LEAST_TEXT
    assert page.locator("details").count() == 0


def test_axe_finds_nothing_serious(any_page, open_page, axe):
    page = open_page(any_page)
    page.evaluate(axe)
    found = page.evaluate("axe.run({ resultTypes: ['violations'] })")["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []


def test_the_summary_comes_first_and_the_contents_name_every_section(any_page, open_page):
    page = open_page(any_page)
    headings = page.locator("main > * > h2").all_text_contents()
    assert headings[:2] == ["Summary", "Contents"]
    assert page.locator("#contents a").all_text_contents() == headings[2:]
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_attribute("href", "#contents")


def test_the_comparison_prints_its_summary_on_two_pages(comparison, open_page):
    page = open_page(comparison)
    printed = PdfReader(io.BytesIO(page.pdf(format="A4", page_ranges="1-2")))
    text = " ".join(" ".join(sheet.extract_text() for sheet in printed.pages).split())
    assert "are no blind test" in text
    assert "Contents" in text


def test_a_model_keeps_its_colour(comparison, open_page):
    keys = open_page(comparison).locator(".key span:has(path)")
    pens = {
        *keys.evaluate_all(
            "all => all.map(key => key.textContent + key.querySelector('path').outerHTML)"
        )
    }
    names = [pen.split("<")[0] for pen in pens]
    assert len(names) == len(set(names)) > 10


@pytest.mark.parametrize("width", [390, 1280])
def test_each_name_lies_nearest_to_its_own_turbine(crowded, open_page, width):
    page = open_page(crowded, viewport={"width": width, "height": 800})
    centres = """all => all.map(each => {
      const box = each.getBoundingClientRect();
      return [each.textContent, box.x + box.width / 2, box.y + box.height / 2];
    })"""
    turbines = page.locator("#turbine-map .turbine").evaluate_all(centres)
    names = page.locator("#turbine-map .name").evaluate_all(centres)
    assert len(names) > 70
    for name, x, y in names:
        assert min(turbines, key=lambda each: (each[1] - x) ** 2 + (each[2] - y) ** 2)[0] == name


def test_a_column_sorts_by_value_and_not_by_its_rounded_text(crowded, open_page):
    page = open_page(crowded)
    page.locator(".turbines").get_by_role("button", name="wake loss").click()
    by_loss = sorted(crowded.json["turbines"], key=lambda turbine: turbine["wake_loss_percent"])
    assert len({f"{turbine['wake_loss_percent']:.2f}" for turbine in by_loss}) < len(by_loss)
    assert page.locator(".turbines td:first-child").all_text_contents() == [
        each["id"] for each in by_loss
    ]


def test_the_choices_agree_with_the_page_after_going_back(crowded, open_page):
    page = open_page(crowded)
    page.locator("#turbine-choice").select_option("WT42")
    page.goto("about:blank")
    page.go_back()
    expect(page.locator("#turbine-name")).to_have_text(
        page.locator("#turbine-choice").input_value()
    )


def test_the_site_leads_with_the_own_farm_and_the_meter(site, open_page):
    page = open_page(site)
    expect(page.locator("#net")).to_have_text(f"{site.json['own']['net_mwh']:,.0f}")
    expect(page.locator("#p90")).to_have_text(f"{site.json['yield']['p90_mwh']:,.0f}")
    expect(page.locator("#summary")).to_contain_text("large-farm correction")
    expect(page.locator("#stops-simple .rules tbody tr")).to_have_count(
        len(site.json["simple_stops"]["rules"])
    )


def test_steering_names_its_rows_and_doubts_its_gain(steering, open_page):
    page = open_page(steering)
    uncertain = steering.json["uncertain_direction"]["gain_percent"]
    expect(page.locator("#uncertain-gain")).to_have_text(f"{uncertain:.2f}")
    assert {"West", "Middle", "East"} <= {*page.locator("#angles text").all_text_contents()}
