//! Time against size on log-log axes: a column of panels for each family, a row for each operation.

use super::cells::scaled;
use crate::row::{Origin, Plot, Row, Seconds};
use itertools::Itertools;
use std::ops::RangeInclusive;

const PANEL_WIDTH: f64 = 240.0;
const PANEL_HEIGHT: f64 = 230.0;
const LEFT: f64 = 66.0;
const TOP: f64 = 76.0;
/// From one panel's corner to the next one's.
const ACROSS: f64 = PANEL_WIDTH + 40.0;
const DOWN: f64 = PANEL_HEIGHT + 66.0;

/// The chart brings its own background, so it reads on any page, whichever scheme the viewer picks.
const STYLE: &str = "<style>
text { font: 12px sans-serif; fill: #24292f } .title { font-weight: bold; font-size: 13px }
.page { fill: #fff } .grid { stroke: #888; stroke-opacity: .25 }
@media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .page { fill: #0d1117 } }
</style>";

struct Series {
    origin: Origin,
    label: &'static str,
    colour: &'static str,
    /// So that colour is not all that tells the lines apart.
    dashes: &'static str,
}

const SERIES: [Series; 4] = [
    Series { origin: Origin::Ours, label: "combirank", colour: "#2a7de1", dashes: "none" },
    Series {
        origin: Origin::Crate,
        label: "fastest other crate",
        colour: "#1a9e6e",
        dashes: "9 3 2 3",
    },
    Series {
        origin: Origin::Python,
        label: "more-itertools, SymPy",
        colour: "#e06c00",
        dashes: "7 4",
    },
    Series {
        origin: Origin::Paper,
        label: "the paper's routines",
        colour: "#8b8b8b",
        dashes: "2 3",
    },
];

impl Series {
    fn time(&self, row: &Row) -> Option<Seconds> {
        match self.origin {
            Origin::Ours => Some(row.ours),
            origin => Some(row.fastest(origin)?.time),
        }
    }

    fn line(&self, points: &[(f64, f64)]) -> String {
        let Self { colour, dashes, .. } = self;
        let path = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).join(" ");
        let dot = |(x, y): &(f64, f64)| format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3"/>"#);
        format!(
            r#"<g fill="{colour}"><polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>{}</g>"#,
            points.iter().map(dot).join("")
        )
    }
}

/// A logarithmic axis from one power of ten to another.
struct Axis(RangeInclusive<i32>);

impl Axis {
    fn around(values: impl Iterator<Item = f64>) -> Self {
        let (least, most) = values.map(f64::log10).minmax().into_option().unwrap_or((0.0, 1.0));
        Self(least.floor() as i32..=(most.ceil() as i32).max(least.floor() as i32 + 1))
    }

    /// From 0 at the start to 1 at the end.
    fn position(&self, value: f64) -> f64 {
        (value.log10() - f64::from(*self.0.start())) / f64::from(self.0.end() - self.0.start())
    }

    fn ticks(&self) -> impl Iterator<Item = f64> {
        self.0.clone().map(|exponent| 10f64.powi(exponent))
    }
}

pub fn draw(rows: &[&Row]) -> String {
    let plotted = rows.iter().filter_map(|&row| Some((row.plot?, row))).collect_vec();
    let families = plotted.iter().map(|(plot, _)| plot.panel).unique().collect_vec();
    let operations = plotted.iter().map(|(_, row)| &row.operation).unique().collect_vec();
    let times = plotted.iter().cartesian_product(&SERIES);
    let time_axis = Axis::around(times.filter_map(|((_, row), series)| series.time(row)));

    let width = LEFT + ACROSS * families.len() as f64;
    let height = TOP + DOWN * operations.len() as f64 - 26.0;
    let mut svg = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">"#
        ),
        "<title>Time for one call against n, on log-log axes</title>".into(),
        STYLE.into(),
        r#"<rect class="page" width="100%" height="100%" rx="8"/>"#.into(),
    ];
    for (series, x) in SERIES.iter().zip((0..).map(|place| LEFT + 205.0 * f64::from(place))) {
        svg.push(series.line(&[(x, 24.0), (x + 36.0, 24.0)]));
        svg.push(text(x + 46.0, 28.0, "start", series.label));
    }
    for (down, &operation) in operations.iter().enumerate() {
        for (across, &family) in families.iter().enumerate() {
            let (x, y) = (LEFT + ACROSS * across as f64, TOP + DOWN * down as f64);
            let here =
                |(plot, row): &(Plot, &Row)| plot.panel == family && row.operation == *operation;
            svg.push(format!(r#"<g transform="translate({x} {y})">"#));
            svg.push(format!(r#"<text class="title" y="-12">{operation}: {family}</text>"#));
            svg.extend(panel(&plotted.iter().copied().filter(here).collect_vec(), &time_axis));
            if across == 0 {
                svg.extend(time_labels(&time_axis));
            }
            svg.push("</g>".into());
        }
    }
    svg.join("\n") + "\n</svg>\n"
}

fn height_of(time: Seconds, axis: &Axis) -> f64 {
    PANEL_HEIGHT * (1.0 - axis.position(time))
}

fn time_labels(axis: &Axis) -> impl Iterator<Item = String> {
    axis.ticks().map(|time| {
        let (value, unit) = scaled(time);
        text(-8.0, height_of(time, axis) + 4.0, "end", &format!("{value:.0} {unit}"))
    })
}

fn panel(rows: &[(Plot, &Row)], time_axis: &Axis) -> Vec<String> {
    let size_axis = Axis::around(rows.iter().map(|(plot, _)| plot.size as f64));
    let x = |size: f64| PANEL_WIDTH * size_axis.position(size);
    let mut svg = Vec::new();
    for y in time_axis.ticks().map(|time| height_of(time, time_axis)) {
        svg.push(format!(r#"<path class="grid" d="M0 {y:.1}h{PANEL_WIDTH}"/>"#));
    }
    for size in size_axis.ticks() {
        svg.push(format!(r#"<path class="grid" d="M{:.1} 0v{PANEL_HEIGHT}"/>"#, x(size)));
        svg.push(text(x(size), PANEL_HEIGHT + 18.0, "middle", &format!("{size:.0}")));
    }
    for series in SERIES.iter().rev() {
        let point = |(plot, row): &(Plot, &Row)| {
            Some((x(plot.size as f64), height_of(series.time(row)?, time_axis)))
        };
        svg.push(series.line(&rows.iter().filter_map(point).collect_vec()));
    }
    svg
}

fn text(x: f64, y: f64, anchor: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{words}</text>"#)
}
