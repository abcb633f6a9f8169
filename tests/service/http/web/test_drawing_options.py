"""The workbench's fields for the inputs that serve a drawing alone."""

import ezdxf
import pytest
from playwright.sync_api import expect

KEY = "/calc/key.check?d=50&length=63&torque=300"


def ask_for(page, seat_fit):
    page.locator("#drawing-options summary").click()
    expect(page.get_by_role("link", name="Drawing for CAD, DXF")).to_be_hidden()
    page.get_by_label("Fit of the hub on the shaft").fill(seat_fit)
    page.locator("#drawing-options button[value=dxf]").click()


@pytest.mark.parametrize("is_saved", [False, True])
def test_a_seat_fit_puts_the_bore_at_mid_tolerance(page, is_saved):
    page.goto(KEY)
    if is_saved:
        page.fill("#save-author", "A")
        page.click("#save")
        page.wait_for_url("**/archive/*")
    with page.expect_download() as download:
        ask_for(page, "H7/k6")
    bore = ezdxf.readfile(download.value.path()).modelspace().query('LWPOLYLINE[layer=="HUB"]')[0]
    nearest = min(abs(complex(x, y)) for x, y in bore.get_points("xy"))
    assert 2 * nearest == pytest.approx(50 + 0.025 / 2)  # ISO 286: 50 H7 is +0.025/0


def test_a_slip_there_is_told_on_a_page(page):
    page.goto(KEY)
    ask_for(page, "H7/q6")
    expect(page.locator("main")).to_contain_text("seat_fit")
