"""Routes, layers and terrains, over a tilted plane whose levels are known everywhere."""

import io
import json
import zipfile

import ezdxf
import numpy as np
import pyogrio.raw
import pytest
import rasterio
import shapely
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Transformer
from support import (
    CASES,
    FAULTS,
    aep,
    disagreements,
    dossier,
    load,
    needs_cases,
    one_main,
    refusal,
    served,
    summary,
    text_of,
    write_study,
)

from aep_steps.project.geo.polylines import chainages, end_to_end
from aep_steps.report import briefs
from aep_steps.report.maps.files import write_maps

ORIGIN = np.array([500_000.0, 4_000_000.0])
ROUTE = ORIGIN + np.array([[100, 100], [700, 900], [1200, 900]])
TO_DEGREES = Transformer.from_crs(32631, 4326, always_xy=True)


def plane(points):
    return 100 + (np.asarray(points) - ORIGIN) @ [0.02, 0.01]


def terrain(void=None, cells=(30, 40)):
    rows, columns = np.indices(cells)
    levels = plane(ORIGIN + 50 * np.stack([columns + 0.5, cells[0] - rows - 0.5], axis=-1))
    if void:
        levels[void] = -9999
    grid = {"crs": "EPSG:32631", "transform": rasterio.Affine(50, 0, ORIGIN[0], 0, -50, ORIGIN[1] + 50 * cells[0])}
    with rasterio.MemoryFile() as memory:
        with memory.open("GTiff", cells[1], cells[0], 1, dtype="float32", nodata=-9999, **grid) as raster:
            raster.write(levels, 1)
        return {"t.tif": bytes(memory.read())}


def degrees(points):
    return np.column_stack(TO_DEGREES.transform(*np.transpose(points))).tolist()


def kml(points):
    text = " ".join(f"{x},{y},0" for x, y in points)
    return f"<kml><Placemark><name>M</name><LineString><coordinates>{text}</coordinates></LineString></Placemark></kml>"


def geojson(*lines):
    shapes = [{"geometry": {"type": "LineString", "coordinates": degrees(line)}} for line in lines]
    return json.dumps({"type": "FeatureCollection", "features": shapes})


def saved(points, path):
    if path.suffix == ".kml":
        path.write_text(kml(degrees(points)))
    elif path.suffix == ".kmz":
        with zipfile.ZipFile(path, "w") as package:
            package.writestr("doc.kml", kml(degrees(points)))
    elif path.suffix == ".gpx":
        stops = "".join(f'<trkpt lon="{x}" lat="{y}"/>' for x, y in degrees(points))
        path.write_text(f'<gpx xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>{stops}</trkseg></trk></gpx>')
    elif path.suffix == ".geojson":
        path.write_text(geojson(points))
    elif path.suffix == ".dxf":
        drawing = ezdxf.new()
        drawing.modelspace().add_lwpolyline(points.tolist())
        drawing.saveas(path)
    else:
        mercator = np.column_stack(Transformer.from_crs(32631, 3857, always_xy=True).transform(*points.T))
        shapes = shapely.to_wkb([shapely.LineString(mercator)])
        pyogrio.raw.write(path, shapes, [], [], geometry_type="LineString", crs="EPSG:3857")


def routed(route="r.kml", **main):
    study = one_main(route=route, **main)
    del study["adduction"]["mains"][0]["length_m"], study["sources"][0]["ground_m"]
    for site, (x, y) in zip((*study["sources"], *study["tanks"]), ROUTE[[0, -1]].tolist(), strict=True):
        site |= {"x_m": x, "y_m": y}
    return study | {"study": {"title": "Essai", "crs": "EPSG:32631", "terrain": "t.tif"}}


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("suffix", ["kml", "kmz", "gpx", "dxf", "shp", "gpkg", "geojson"])
def test_a_route_in_any_format_and_direction_gives_the_same_main(tmp_path, suffix, way):
    saved(ROUTE[::way], tmp_path / f"r.{suffix}")
    study = load(write_study(tmp_path, routed(f"r.{suffix}"), terrain())).study
    (main,) = study.adduction.mains
    assert (main.length_m, study.sources[0].ground_m) == pytest.approx((1500, 103), abs=0.02)
    assert (main.profile[0].ground_m, main.profile[-1].ground_m) == pytest.approx((103, 133), abs=0.02)
    places = [(point.x_m, point.y_m) for point in main.profile]
    assert [point.ground_m for point in main.profile] == pytest.approx(plane(places), abs=0.02)


def test_a_survey_prevails_and_the_memo_says_what_came_from_the_terrain():
    files = terrain() | {"r.kml": kml(degrees(ROUTE))}
    survey = [{"chainage_m": at, "ground_m": level} for at, level in ((0, 103), (400, 140), (1500, 133))]
    assert max(point.ground_m for point in load(routed(profile=survey), files).study.adduction.mains[0].profile) == 140
    assert "50 m" in text_of(routed(), files).replace("\xa0", " ").split("terrain", 1)[1]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"r.kml": kml(degrees(ROUTE[:2]))}, 'ends 500 m from "T"'),
        ({"r.kml": kml([each[::-1] for each in degrees(ROUTE)])}, "swapped"),
        ({"r.kml": kml(degrees([ROUTE[0], ORIGIN + np.array([700, 1800]), ROUTE[2]]))}, "outside the terrain"),
        (terrain(void=(12, 18)), "void"),
        ({"r.kml": "<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>"}, "holds no line"),
        ({"r.kml": "<kml><Placemark>"}, "cannot be read"),
        ({"t.tif": '<VRTDataset rasterXSize="2" rasterYSize="2"/>'}, "cannot be read as a terrain"),
    ],
)
def test_a_wrong_map_is_refused_by_name(files, words):
    assert words in refusal(routed(), terrain() | {"r.kml": kml(degrees(ROUTE))} | files)


def test_a_drawing_with_no_reference_system_is_refused():
    study, drawing, text = routed("r.dxf"), ezdxf.new(), io.StringIO()
    drawing.modelspace().add_lwpolyline(ROUTE.tolist())
    drawing.write(text)
    del study["study"]["crs"]
    assert "unknown reference system" in refusal(study, terrain() | {"r.dxf": text.getvalue()})


@given(st.permutations(range(5)), st.lists(st.sampled_from([1, -1]), min_size=5, max_size=5))
def test_pieces_join_in_any_order_and_direction(order, ways):
    corners = np.array([[30.0 * n, 40.0 * (n % 2)] for n in range(6)])
    assert chainages(end_to_end([corners[n : n + 2][:: ways[n]] for n in order], 2))[-1] == pytest.approx(250)


def test_a_layer_is_snapped_and_cut_and_its_near_miss_reported():
    lines = [[[1200, 900], [1200, 300]], [[1200.4, 600], [1500, 600]], [[1500, 600], [1500, 303], [1203, 303]]]
    study = served(routed()) | {"distribution": {"catalogue": "steel"}}
    study["distribution"]["networks"] = [{"id": "N", "layer": "n.geojson", "feeds": [{"tank": "T"}], "zones": ["Z"]}]
    files = {"r.kml": kml(degrees(ROUTE)), "n.geojson": geojson(*(ORIGIN + line for line in lines))}
    loaded = load(study, terrain() | files)
    (network,) = loaded.study.distribution.networks
    assert sorted(pipe.length_m for pipe in network.pipes) == pytest.approx([300, 300, 300, 594], abs=0.5)
    places = [(node.x_m, node.y_m) for node in network.nodes]
    assert [node.ground_m for node in network.nodes] == pytest.approx(plane(places), abs=0.02)
    assert any("3.0 m short" in warning for warning in loaded.warnings)


@pytest.mark.slow
def test_an_archive_keeps_only_the_terrain_that_it_needs_and_replays(tmp_path):
    files = terrain(cells=(1500, 1500)) | {"r.kml": kml(degrees(ROUTE))}
    folder = write_study(tmp_path / "study", routed(), files)
    aep("archive", folder, "-o", tmp_path / "a.zip")
    (kept,) = (each for each in zipfile.ZipFile(tmp_path / "a.zip").infolist() if each.filename.endswith("t.tif"))
    assert kept.file_size < len(files["t.tif"]) / 10
    aep("verify", tmp_path / "a.zip")


@needs_cases
def test_the_case_from_the_map():
    assert disagreements(CASES / "from-the-map", summary(CASES / "from-the-map")) == []


def test_a_model_in_degrees_keeps_its_shape_and_its_bend():
    (network,) = dossier(FAULTS / "map-in-degrees").networks
    where = {node.id: (node.x, node.y) for node in network.nodes}
    # At 56.75° north, 0.01311° of longitude and 0.00719° of latitude are both 800 m.
    assert chainages(np.array([where[name] for name in "RAB"])) == pytest.approx([0, 800, 1600], abs=4)
    assert [len(link.vertices) for link in network.links] == [0, 1]


def test_coordinates_in_no_known_system_give_no_map_and_a_warning():
    [brief] = briefs.maps(load(FAULTS / "geojson-no-crs")).values()
    assert write_maps(brief, dossier(FAULTS / "geojson-no-crs")).files == {}
    assert any("study.crs" in warning for warning in load(FAULTS / "geojson-no-crs").warnings)
