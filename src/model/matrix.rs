//! Matrices of floats and of bytes.

use super::math;

/// A row-major float matrix. Activations have one row a token.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrix {
    pub cols: usize,
    pub data: Vec<f32>,
}

impl Matrix {
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self { cols, data: vec![0.0; rows * cols] }
    }

    pub fn rows(&self) -> usize {
        self.data.len().checked_div(self.cols).unwrap_or(0)
    }

    pub fn row(&self, row: usize) -> &[f32] {
        &self.data[row * self.cols..][..self.cols]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [f32] {
        &mut self.data[row * self.cols..][..self.cols]
    }

    pub fn leaky(mut self) -> Self {
        for value in &mut self.data {
            *value = math::leaky(*value);
        }
        self
    }

    #[cfg(feature = "cli")]
    pub fn transposed(&self) -> Self {
        let data = (0..self.cols).flat_map(|col| self.data[col..].iter().step_by(self.cols).copied()).collect();
        Self { cols: self.rows(), data }
    }
}

/// An int8 matrix with one scale a row.
#[derive(Clone, Debug, Default)]
pub struct Quantized {
    pub cols: usize,
    pub scales: Vec<f32>,
    pub values: Vec<i8>,
}

impl Quantized {
    /// Rounds each row to whole steps from `-levels` to `levels`.
    #[cfg(feature = "cli")]
    pub fn new(matrix: &Matrix, levels: i8) -> Self {
        let mut quantized = Self { cols: matrix.cols, ..Self::default() };
        for row in matrix.data.chunks_exact(matrix.cols) {
            let largest = row.iter().fold(1e-12_f32, |most, value| most.max(value.abs()));
            let scale = largest / f32::from(levels);
            // Clearing the low half of a scale costs nothing and lets it compress away.
            let scale = f32::from_bits((scale.to_bits() + 0xffff) & !0xffff);
            quantized.scales.push(scale);
            quantized.values.extend(row.iter().map(|value| (value / scale).round() as i8));
        }
        quantized
    }

    /// Adds `weight` times one row to `sums`.
    #[inline(always)]
    pub fn add_row(&self, row: usize, weight: f32, sums: &mut [f32]) {
        let scale = weight * self.scales[row];
        for (sum, &value) in sums.iter_mut().zip(&self.values[row * self.cols..][..self.cols]) {
            *sum += scale * f32::from(value);
        }
    }

    pub fn to_matrix(&self) -> Matrix {
        let mut matrix = Matrix::zeros(self.scales.len(), self.cols);
        for row in 0..self.scales.len() {
            self.add_row(row, 1.0, matrix.row_mut(row));
        }
        matrix
    }
}
