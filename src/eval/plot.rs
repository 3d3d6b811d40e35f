//! Line charts as SVG.

use std::fmt::Write;

use super::Report;
use crate::formats::escape_xml;

pub struct Axis<'a> {
    pub name: &'a str,
    pub low: f64,
    pub high: f64,
}

pub struct Line<'a> {
    pub name: &'a str,
    /// Each is `(x, y)`.
    pub points: Vec<(f64, f64)>,
}

pub struct Chart<'a> {
    pub title: &'a str,
    pub x: Axis<'a>,
    pub y: Axis<'a>,
    /// Only as many are drawn as there are [`STYLES`].
    pub lines: Vec<Line<'a>>,
}

struct Style {
    colour: &'static str,
    dashes: &'static str,
}

const STYLES: [Style; 3] = [
    Style { colour: "#1f5fa8", dashes: "none" },
    Style { colour: "#b4451f", dashes: "7 4" },
    Style { colour: "#555555", dashes: "2 4" },
];

const OPENING: &str = concat!(
    r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 470 385" width="470" "#,
    r#"font-family="sans-serif" font-size="12" text-anchor="middle">"#,
    r##"<rect width="470" height="385" fill="#fff"/>"##,
);

// The edges of the area inside the axes.
const LEFT: f64 = 60.0;
const RIGHT: f64 = 440.0;
const TOP: f64 = 70.0;
const BOTTOM: f64 = 330.0;

const GRID_STEPS: u32 = 5;
/// The room for each line's entry in the legend.
const LEGEND_WIDTH: f64 = 130.0;
/// A longer line is thinned to about this many.
const MOST_POINTS: usize = 300;

impl<'a> Axis<'a> {
    fn percent(name: &'a str) -> Self {
        Self { name, low: 0.0, high: 100.0 }
    }

    /// The value that lies this fraction of the way along.
    fn value_at(&self, fraction: f64) -> f64 {
        self.low + fraction * (self.high - self.low)
    }

    /// How far along `value` lies, when the axis is drawn this long.
    fn offset(&self, value: f64, length: f64) -> f64 {
        length * (value - self.low) / (self.high - self.low)
    }
}

impl Chart<'_> {
    fn place(&self, x: f64, y: f64) -> (f64, f64) {
        (LEFT + self.x.offset(x, RIGHT - LEFT), BOTTOM - self.y.offset(y, BOTTOM - TOP))
    }

    fn draw_titles(&self, svg: &mut String) {
        let title = escape_xml(self.title);
        let _ = write!(svg, r#"<title>{title}</title><text x="250" y="22" font-size="15">{title}</text>"#);
        let _ = write!(svg, r#"<text x="250" y="372">{}</text>"#, self.x.name);
        let _ = write!(svg, r#"<text transform="translate(16 200) rotate(-90)">{}</text>"#, self.y.name);
    }

    fn draw_grid(&self, svg: &mut String) {
        for step in 0..=GRID_STEPS {
            let fraction = f64::from(step) / f64::from(GRID_STEPS);
            let x_value = self.x.value_at(fraction);
            let y_value = self.y.value_at(fraction);
            let (x, y) = self.place(x_value, y_value);
            let _ = write!(svg, r##"<path d="M{x:.0} {TOP}V{BOTTOM}M{LEFT} {y:.0}H{RIGHT}" stroke="#ddd"/>"##);
            let _ = write!(svg, r#"<text x="{x:.0}" y="348">{x_value:.0}</text>"#);
            let _ = write!(svg, r#"<text x="42" y="{:.0}">{y_value:.0}</text>"#, y + 4.0);
        }
    }

    fn path(&self, points: &[(f64, f64)]) -> String {
        let stride = points.len().div_ceil(MOST_POINTS).max(1);
        let thinned = points.iter().step_by(stride).chain(points.last());
        let places: Vec<_> = thinned.map(|&(x, y)| self.place(x, y)).map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
        places.join("L")
    }

    /// Each line's path starts with its sample in the legend.
    fn draw_lines(&self, svg: &mut String) {
        for (index, (line, Style { colour, dashes })) in self.lines.iter().zip(STYLES).enumerate() {
            let left = LEFT + LEGEND_WIDTH * index as f64;
            let path = self.path(&line.points);
            let name = escape_xml(line.name);
            let stroke = format!(r#"stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}""#);
            let _ = write!(svg, r#"<path d="M{left} 48h24M{path}" fill="none" {stroke}/>"#);
            let _ = write!(svg, r#"<text x="{}" y="52" text-anchor="start">{name}</text>"#, left + 30.0);
        }
    }

    pub fn svg(&self) -> String {
        let mut svg = String::from(OPENING);
        self.draw_titles(&mut svg);
        self.draw_grid(&mut svg);
        self.draw_lines(&mut svg);
        svg + "</svg>\n"
    }
}

/// File names and charts of calibration and of precision against recall.
pub fn detection_charts(report: &Report) -> Option<[(&'static str, String); 2]> {
    let detection = report.detection.as_ref()?;

    let bins = detection.calibration_bins.iter().filter(|bin| bin.arcs > 0);
    let calibration = Chart {
        title: "Calibration",
        x: Axis::percent("Mean confusion (%)"),
        y: Axis::percent("Arcs wrong (%)"),
        lines: vec![
            Line { name: "confusion", points: bins.map(|bin| (bin.predicted, bin.wrong)).collect() },
            Line { name: "perfect", points: vec![(0.0, 0.0), (100.0, 100.0)] },
        ],
    };

    let mut lines = vec![Line { name: "confusion", points: detection.curve.clone() }];
    for (name, baseline) in &report.baselines {
        lines.push(Line { name, points: baseline.curve.clone() });
    }
    let curves =
        Chart { title: "Error detection", x: Axis::percent("Recall (%)"), y: Axis::percent("Precision (%)"), lines };

    Some([("calibration.svg", calibration.svg()), ("precision-recall.svg", curves.svg())])
}
