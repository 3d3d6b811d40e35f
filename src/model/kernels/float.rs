//! Float matrix products for training, through the `gemm` crate.

/// A row-major matrix, or its transpose, borrowed from a slice.
#[derive(Clone, Copy)]
pub struct View<'a> {
    data: &'a [f32],
    /// Rows and columns.
    shape: [usize; 2],
    strides: [usize; 2],
}

impl<'a> View<'a> {
    pub fn new(data: &'a [f32], cols: usize) -> Self {
        Self { data, shape: [data.len() / cols, cols], strides: [cols, 1] }
    }

    pub fn t(self) -> Self {
        Self { data: self.data, shape: [self.shape[1], self.shape[0]], strides: [self.strides[1], self.strides[0]] }
    }
}

/// Adds `a · b` to the row-major matrix `out`.
pub fn add_product(out: &mut [f32], a: View, b: View) {
    let ([rows, depth], cols) = (a.shape, b.shape[1]);
    assert!(b.shape[0] == depth && out.len() == rows * cols);
    let ([a_row, a_col], [b_row, b_col]) = (a.strides.map(|s| s as isize), b.strides.map(|s| s as isize));
    let (out, a, b, serial) = (out.as_mut_ptr(), a.data.as_ptr(), b.data.as_ptr(), gemm::Parallelism::None);
    // SAFETY: a view's shape never reaches past its slice, and the assertion covers `out`.
    unsafe {
        gemm::gemm(
            rows,
            cols,
            depth,
            out,
            1,
            cols as isize,
            true,
            a,
            a_col,
            a_row,
            b,
            b_col,
            b_row,
            1.0,
            1.0,
            false,
            false,
            false,
            serial,
        );
    }
}

/// Runs `body`, compiled for AVX2 where the processor has it. The result is the same either way.
#[inline(always)]
pub fn widened<T>(body: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn wide<T>(body: impl FnOnce() -> T) -> T {
            body()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { wide(body) };
    }
    body()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_with_a_transpose_adds_to_the_output() {
        let mut out = [1.0; 4];
        let (a, b) = ([1.0, 2.0, 3.0, 4.0, 5.0, 6.0], [1.0, 0.0, 1.0, 0.0, 2.0, 0.0]);
        add_product(&mut out, View::new(&a, 3), View::new(&b, 3).t());
        assert_eq!(out, [5.0, 5.0, 11.0, 11.0]);
    }
}
