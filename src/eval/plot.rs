//! Line charts as SVG.

use std::fmt::Write;

use super::Report;
use crate::formats::escape_xml;

pub struct Chart<'a> {
    pub title: &'a str,
    /// The name and range of the horizontal axis, then the vertical.
    pub axes: [(&'a str, f64, f64); 2],
    pub lines: Vec<(&'a str, Vec<(f64, f64)>)>,
}

const STYLES: [(&str, &str); 3] = [("#1f5fa8", "none"), ("#b4451f", "7 4"), ("#555555", "2 4")];

impl Chart<'_> {
    pub fn svg(&self) -> String {
        let [(x_name, x_low, x_high), (y_name, y_low, y_high)] = self.axes;
        let place = |x: f64, y: f64| {
            (60.0 + 380.0 * (x - x_low) / (x_high - x_low), 330.0 - 260.0 * (y - y_low) / (y_high - y_low))
        };
        let mut svg = String::from(
            r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 470 385" width="470" font-family="sans-serif" font-size="12" text-anchor="middle"><rect width="470" height="385" fill="#fff"/>"##,
        );
        let _ =
            write!(svg, r#"<title>{0}</title><text x="250" y="22" font-size="15">{0}</text>"#, escape_xml(self.title));
        let _ = write!(
            svg,
            r#"<text x="250" y="372">{x_name}</text><text transform="translate(16 200) rotate(-90)">{y_name}</text>"#
        );
        for part in (0..=5).map(|tick| f64::from(tick) / 5.0) {
            let (x_value, y_value) = (x_low + part * (x_high - x_low), y_low + part * (y_high - y_low));
            let (x, y) = place(x_value, y_value);
            let _ = write!(
                svg,
                r##"<path d="M{x:.0} 70V330M60 {y:.0}H440" stroke="#ddd"/><text x="{x:.0}" y="348">{x_value:.0}</text><text x="42" y="{:.0}">{y_value:.0}</text>"##,
                y + 4.0
            );
        }
        for (index, ((name, points), (colour, dashes))) in self.lines.iter().zip(STYLES).enumerate() {
            let thinned = points.iter().step_by(points.len().div_ceil(300).max(1)).chain(points.last());
            let path: Vec<_> = thinned.map(|&(x, y)| place(x, y)).map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
            let left = 60 + 130 * index;
            let _ = write!(
                svg,
                r#"<path d="M{left} 48h24M{}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>"#,
                path.join("L")
            );
            let _ = write!(svg, r#"<text x="{}" y="52" text-anchor="start">{}</text>"#, left + 30, escape_xml(name));
        }
        svg + "</svg>\n"
    }
}

/// File names and charts of calibration and of precision against recall.
pub fn detection_charts(report: &Report) -> Option<[(&'static str, String); 2]> {
    let detection = report.detection.as_ref()?;
    let bins = detection.calibration_bins.iter().filter(|bin| bin.arcs > 0).map(|bin| (bin.predicted, bin.wrong));
    let calibration = Chart {
        title: "Calibration",
        axes: [("Mean confusion (%)", 0.0, 100.0), ("Arcs wrong (%)", 0.0, 100.0)],
        lines: vec![("confusion", bins.collect()), ("perfect", vec![(0.0, 0.0), (100.0, 100.0)])],
    };
    let baselines = report.baselines.iter().map(|(name, baseline)| (*name, baseline.curve.clone()));
    let curves = Chart {
        title: "Error detection",
        axes: [("Recall (%)", 0.0, 100.0), ("Precision (%)", 0.0, 100.0)],
        lines: std::iter::once(("confusion", detection.curve.clone())).chain(baselines).collect(),
    };
    Some([("calibration.svg", calibration.svg()), ("precision-recall.svg", curves.svg())])
}
