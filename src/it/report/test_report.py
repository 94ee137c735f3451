"""The report of a site, as a reader uses it."""

import csv
import math

import pytest
from conftest import FARM, ROOT, wakeline, write_report
from playwright.sync_api import expect

OPTIONS = [
    "--ambient-turbulence",
    ROOT / "examples/tables/turbulence.csv",
    "--turbulence-class",
    "C",
]
NAMES = [
    "</script><script>alert(1)</script>",
    "<img src=x onerror=alert(2)>",
    "Nørre & 北",
    "<!--",
    "{{title}}",
    "W" * 90,
]


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return write_report(tmp_path_factory.mktemp("example"), FARM, *OPTIONS)


@pytest.fixture(scope="module")
def oddly_named(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    with (folder / "<b>layout.csv").open("w", encoding="utf-8", newline="") as table:
        csv.writer(table).writerows(
            [["id", "x", "y"], *([name, 450 * i, 60 * i] for i, name in enumerate(NAMES))]
        )
    return write_report(folder, FARM, "--layout", folder / "<b>layout.csv", *OPTIONS)


def cells(page, table):
    return page.locator(f"{table} tbody tr").evaluate_all(
        "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    )


def brightness(page, field, east, north):
    """Reads a map's pixel at a place, from 0 for black to 1 for white."""
    return page.evaluate(
        """([field, east, north]) => {
          const { view } = JSON.parse(document.getElementById("drawings").text);
          const canvas = document.getElementById(`map-${field}`);
          const scale = canvas.width / view.width_m;
          const copy = new OffscreenCanvas(1, 1).getContext("2d");
          const x = canvas.width / 2 + scale * (east - view.east_m);
          const y = canvas.height / 2 - scale * (north - view.north_m);
          copy.drawImage(canvas, -x, -y);
          const [red, green, blue] = copy.getImageData(0, 0, 1, 1).data;
          return (red + green + blue) / 765;
        }""",
        [field, east, north],
    )


def test_its_json_is_that_of_the_other_commands(example):
    assert example.json["net_mwh"] == wakeline("aep", FARM, *OPTIONS[:2])[0]["net_mwh"]
    for method, reported in example.json["turbulence"].items():
        alone, _ = wakeline("turbulence", FARM, *OPTIONS, "--method", method)
        assert reported == {key: alone[key] for key in reported}
    assert "Solved 100 %" in example.stderr


def test_it_opens_with_the_answer(example, open_page):
    page = open_page(example)
    expect(page.locator("#net")).to_have_text(f"{example.json['net_mwh']:,.0f}")
    expect(page.locator("#wake-loss")).to_have_text(f"{example.json['wake_loss_percent']:.2f}")
    for method, result in example.json["turbulence"].items():
        expect(page.locator(f"#verdict-{method}")).to_be_in_viewport()
        expect(page.locator(f"#verdict-{method} button")).to_have_text(result["failing"])
    stops = example.json["turbulence"]["iec"]["stops"]
    expect(page.locator("#verdict-iec")).to_contain_text(f"{stops['cost_mwh']:.1f} MWh")
    assert len(cells(page, "#stops-iec")) == len(stops["rules"])


@pytest.mark.parametrize("place", [0, 13])
def test_a_click_shows_a_turbine(example, open_page, place):
    page = open_page(example)
    turbine = example.json["turbines"][place]
    page.locator("#turbine-map").get_by_role("button", name=turbine["id"]).click()
    expect(page.locator("#turbine-name")).to_have_text(turbine["id"])
    expect(page.locator("#turbine-facts")).to_contain_text(f"Net {turbine['net_mwh']:.1f} MWh")
    rows = cells(page, "#by-speed")
    for column, method in [(1, "wakes"), (3, "iec")]:
        result = example.json["turbulence"][method]["turbines"][place]
        assert [row[column] for row in rows] == [f"{value:.4f}" for value in result["effective_ti"]]
        assert [row[column + 1] for row in rows if row[column + 1]] == [
            f"{value:.4f}" for value in result["margins"]["C"]
        ]
        wedges = [
            f"{10 * i}°: {100 * share:.1f} %"
            for i, share in enumerate(result["damage"]["by_direction"])
        ]
        assert page.locator(f"#rose-{method} title").all_text_contents() == wedges
    expect(page.locator("#causes-iec")).to_contain_text(
        f"Neighbours: {result['damage']['neighbours'][0]['id']} ("
    )


@pytest.mark.parametrize("degrees", [40, 130, 270])
def test_the_maps_follow_the_direction(example, open_page, degrees):
    page = open_page(example)
    page.locator("#turbine-choice").select_option("A5")
    page.locator("#direction").fill(str(degrees // 10))
    expect(page.locator("#map-added_tke")).to_have_attribute("data-direction", str(degrees))
    flow = example.json["flow"]["cases"][degrees // 10]
    expect(page.locator("#flow-facts")).to_contain_text(
        f"Wind from {degrees}°: the farm makes {flow['farm_power_kw']:.0f} kW"
    )
    expect(page.locator("#flow-facts")).to_contain_text(f"A5 has {flow['speed_ms'][4]:.2f} m/s")
    # The wake of the turbine furthest upwind lies behind it, and not before it.
    east, north = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    first = max(
        example.json["turbines"], key=lambda turbine: east * turbine["x_m"] + north * turbine["y_m"]
    )
    for field in ["speed", "added_tke"]:
        before, behind = (
            brightness(page, field, first["x_m"] + east * metres, first["y_m"] + north * metres)
            for metres in [550, -550]
        )
        assert behind < 0.92 < 0.99 < before


def test_it_shows_what_steering_does(tmp_path, open_page):
    (tmp_path / "layout.csv").write_text("id,x,y\nA,0,0\nB,700,30\nC,1400,-20\n")
    plant = [FARM, "--layout", tmp_path / "layout.csv", "--blockage", "rathmann"]
    steered, _ = wakeline("steer", *plant, "--out", tmp_path)
    report = write_report(tmp_path, *plant, "--yaw-table", tmp_path / "yaw.csv")
    page = open_page(report)
    expect(page.locator("#steering-gain")).to_have_text(f"{steered['gain_percent']:.2f}")
    expect(page.locator("#blockage-loss")).to_have_text(
        f"{report.json['blockage_loss_percent']:.2f}"
    )
    expect(page.locator("#steering")).to_contain_text("own loads are not modelled")
    changes = [turbine["effective_ti_change"] for turbine in steered["turbines"]]
    assert [float(row[2]) for row in cells(page, "#steering")] == pytest.approx(changes, abs=5e-5)
    page.locator("#colouring").select_option("steering")
    expect(page.locator("#map-legend")).to_contain_text(f"from {min(changes):.4f}")
    page.locator("#turbine-choice").select_option("A")
    page.locator("#direction").fill("27")
    expect(page.locator("#flow-facts")).to_contain_text(
        f"yawed by {report.json['flow']['cases'][27]['yaw_deg'][0]:.1f}°"
    )


def test_tables_sort(example, open_page):
    page = open_page(example)
    by_energy = [
        turbine["id"]
        for turbine in sorted(example.json["turbines"], key=lambda turbine: turbine["net_mwh"])
    ]
    for expected in [by_energy, by_energy[::-1]]:
        page.locator(".turbines").get_by_role("button", name="net MWh").click()
        assert [row[0] for row in cells(page, ".turbines")] == expected
    page.locator(".turbines tbody button").first.click()
    expect(page.locator("#turbine-name")).to_have_text(by_energy[-1])


def test_it_works_by_keyboard(example, open_page):
    page = open_page(example)
    page.locator("#turbine-choice").select_option("A1")
    page.locator("#turbine-choice").press("Tab")
    for key, reached in [("ArrowRight", "A2"), ("ArrowUp", "B2"), ("ArrowLeft", "B1")]:
        page.keyboard.press(key)
        expect(page.locator("#turbine-name")).to_have_text(reached)
    page.locator("#direction").press("End")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#map-speed")).to_have_attribute("data-direction", "0")


def test_names_stay_text_and_fit_a_narrow_screen(oddly_named, open_page):
    page = open_page(oddly_named, viewport={"width": 340, "height": 700})
    assert [row[0] for row in cells(page, ".turbines")] == NAMES
    expect(page.locator(".words").first).to_contain_text("<b>layout.csv")
    for place, name in enumerate(NAMES):
        page.locator("#turbine-choice").select_option(index=place)
        expect(page.locator("#turbine-name")).to_have_text(name)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.locator("img").count() == 0


def test_it_prints_whole_tables_without_controls(example, open_page):
    page = open_page(example, viewport={"width": 720, "height": 1000})
    page.emulate_media(media="print")
    expect(page.locator("#direction")).to_be_hidden()
    assert page.locator(".table").evaluate_all(
        "all => all.every(each => each.scrollHeight <= each.clientHeight)"
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 720


def test_the_answer_needs_no_script(example, open_page):
    page = open_page(example, java_script_enabled=False)
    expect(page.locator("#verdict-iec")).to_contain_text("Class C fails")
    expect(page.locator(".turbines tbody tr")).to_have_count(20)
