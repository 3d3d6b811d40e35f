//! Markdown tables, which also read well in a terminal.

use super::detection::Detection;

/// Markdown asks for three dashes under a heading.
const LEAST_WIDTH: usize = 3;

fn column_width(rows: &[Vec<String>], column: usize) -> usize {
    let cells = rows.iter().filter_map(|row| row.get(column));
    cells.map(|cell| cell.chars().count()).fold(LEAST_WIDTH, usize::max)
}

/// `header` names the columns, separated by `|`.
pub fn table(header: &str, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut lines: Vec<Vec<String>> = vec![header.split('|').map(str::to_owned).collect()];
    lines.extend(rows);
    let widths: Vec<_> = (0..lines[0].len()).map(|column| column_width(&lines, column)).collect();
    let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
    lines.insert(1, rule);

    let mut text = String::new();
    for line in &lines {
        for (cell, &width) in line.iter().zip(&widths) {
            text += &format!("| {cell:width$} ");
        }
        text += "|\n";
    }
    text + "\n"
}

/// A name followed by figures to two places.
pub fn row<T: Into<f64>>(name: impl ToString, figures: impl IntoIterator<Item = T>) -> Vec<String> {
    row_with_gaps(name, figures.into_iter().map(|figure| Some(figure.into())))
}

/// A row with a dash for each figure that could not be measured.
pub fn row_with_gaps(name: impl ToString, figures: impl IntoIterator<Item = Option<f64>>) -> Vec<String> {
    let cell = |figure: Option<f64>| figure.map_or("-".into(), |figure| format!("{figure:.2}"));
    std::iter::once(name.to_string()).chain(figures.into_iter().map(cell)).collect()
}

/// The headings of the figures in a [`detection_row`].
pub const DETECTION: &str = "P|R|F1|EDI-1|EDI-5|EDI-10|AUROC";

pub fn detection_row(name: impl ToString, found: &Detection) -> Vec<String> {
    row(name, [found.precision, found.recall, found.f1, found.edi_1, found.edi_5, found.edi_10, found.auroc])
}
