import pytest
from prefect.settings import temporary_settings

import hullwatch


@pytest.fixture
def configured_server(prefect_api, tmp_path):
    with temporary_settings({"api.url": prefect_api, "home": tmp_path / "prefect"}):
        yield


@pytest.mark.xdist_group("prefect")
@pytest.mark.usefixtures("configured_server")
def test_the_flow_stores_and_publishes_a_study_once(cli, write, tmp_path):
    from hullwatch.flows.impact import impact_flow

    # The funnel takes the equipment number from 315 to 336, past the band edge at 320.
    columns = "displacement_t,breadth_m,freeboard_m,house_height_m,side_area_m2"
    funnel = "funnel_front_area_m2,funnel_shielded_area_m2,funnel_side_area_m2"
    header = f"ship_id,society,ship_type,{columns},{funnel}"
    hullwatch.ingest(write("ships.csv", header, "A,NK,general_cargo,1000,10,2,8,150,10,0,10"))
    editions = ("nk-c27-pre2022", "nk-c27-2022")
    done = cli("impact", "--from", editions[0], "--to", editions[1], "--prefect", "--no-report")
    assert (done.code, "1 of 1 ship affected" in done.out) == (0, True)
    again = impact_flow("hullwatch-workspace", *editions, store="out")
    assert (again.study_id, again.is_new, again.ships_affected) == (1, False, 1)
    assert again.report == str(tmp_path / "out" / "impact" / "1" / "index.html")
    assert "Required anchor mass: +0.24 t" in (tmp_path / again.report).read_text("utf-8")
