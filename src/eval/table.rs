//! Markdown tables, which also read well in a terminal.

use super::detection::Detection;

/// `header` names the columns, separated by `|`.
pub fn table(header: &str, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut rows: Vec<Vec<String>> =
        std::iter::once(header.split('|').map(str::to_owned).collect()).chain(rows).collect();
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).fold(3, usize::max)
    };
    let widths: Vec<_> = (0..rows[0].len()).map(width).collect();
    rows.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(|(cell, &width)| format!("| {cell:width$} ")).collect::<String>() + "|\n"
    };
    rows.iter().map(line).collect::<String>() + "\n"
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

pub const DETECTION: &str = "P|R|F1|EDI-1|EDI-5|EDI-10|AUROC";

pub fn detection_row(name: impl ToString, found: &Detection) -> Vec<String> {
    row(name, [found.precision, found.recall, found.f1, found.edi_1, found.edi_5, found.edi_10, found.auroc])
}
