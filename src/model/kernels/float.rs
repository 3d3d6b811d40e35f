//! Float matrix products for training, through the `gemm` crate.

/// A row-major matrix, or its transpose, borrowed from a slice.
#[derive(Clone, Copy)]
pub struct View<'a> {
    data: &'a [f32],
    rows: usize,
    cols: usize,
    row_stride: isize,
    col_stride: isize,
}

impl<'a> View<'a> {
    pub fn new(data: &'a [f32], cols: usize) -> Self {
        Self { data, rows: data.len() / cols, cols, row_stride: cols as isize, col_stride: 1 }
    }

    /// The transpose.
    pub fn t(self) -> Self {
        Self {
            data: self.data,
            rows: self.cols,
            cols: self.rows,
            row_stride: self.col_stride,
            col_stride: self.row_stride,
        }
    }
}

/// Adds `a · b` to the row-major matrix `out`.
pub fn add_product(out: &mut [f32], a: View, b: View) {
    assert!(b.rows == a.cols && out.len() == a.rows * b.cols);
    let out_col_stride = 1;
    let out_row_stride = b.cols as isize;
    let read_out = true;
    let out_scale = 1.0;
    let product_scale = 1.0;
    let conjugate = false;
    // SAFETY: a view's shape never reaches past its slice, and the assertion covers `out`.
    unsafe {
        gemm::gemm(
            a.rows,
            b.cols,
            a.cols,
            out.as_mut_ptr(),
            out_col_stride,
            out_row_stride,
            read_out,
            a.data.as_ptr(),
            a.col_stride,
            a.row_stride,
            b.data.as_ptr(),
            b.col_stride,
            b.row_stride,
            out_scale,
            product_scale,
            conjugate,
            conjugate,
            conjugate,
            gemm::Parallelism::None,
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_with_a_transpose_adds_to_the_output() {
        let mut out = [1.0; 4];
        let a = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
        let b = [1.0, 0.0, 1.0, 0.0, 2.0, 0.0];
        add_product(&mut out, View::new(&a, 3), View::new(&b, 3).t());
        assert_eq!(out, [5.0, 5.0, 11.0, 11.0]);
    }
}
