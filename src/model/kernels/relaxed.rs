//! The dot product of WebAssembly's relaxed SIMD, where the browser has it.
//!
//! A module that holds one such instruction does not load in other browsers, so the kernel is a module of its own,
//! `relaxed.wat`, which works in our memory. The instruction is exact if one side lies from 0 to 127. Weights are put
//! there by adding [`SHIFT`], and each sum starts at minus what that will add.

use js_sys::{Object, Reflect, Uint8Array, WebAssembly};
use wasm_bindgen::prelude::*;

use super::BLOCK;
use super::quads::{self, Quad};
use crate::model::matrix::Quantized;

const SHIFT: i8 = 64;
/// The bytes of a row's starting sum, which stands before its inputs.
const START: usize = size_of::<i32>();

#[wasm_bindgen]
extern "C" {
    type Multiply;

    #[wasm_bindgen(method)]
    fn call(
        this: &Multiply,
        receiver: u32,
        x: *const u8,
        rows: usize,
        quads: *const u8,
        blocks: usize,
        steps: usize,
        out: *mut i32,
    );
}

thread_local! {
    static MULTIPLY: Option<Multiply> = instantiate().ok();
}

fn instantiate() -> Result<Multiply, JsValue> {
    let module = WebAssembly::Module::new(&Uint8Array::from(&include_bytes!("relaxed.wasm")[..]))?;
    let (imports, parser) = (Object::new(), Object::new());
    Reflect::set(&parser, &"memory".into(), &wasm_bindgen::memory())?;
    Reflect::set(&imports, &"parser".into(), &parser)?;
    Ok(Reflect::get(&WebAssembly::Instance::new(&module, &imports)?.exports(), &"multiply".into())?.unchecked_into())
}

pub fn is_present() -> bool {
    MULTIPLY.with(Option::is_some)
}

pub struct Packed {
    quads: Vec<Quad>,
    steps: usize,
    inputs: usize,
}

impl Packed {
    /// `None` without the instruction, for weights that are too large, or for too few to repay a call through JavaScript.
    pub fn new(weights: &Quantized) -> Option<Self> {
        let fits = weights.values.iter().all(|weight| (-SHIFT..SHIFT).contains(weight));
        if !is_present() || !fits || weights.scales.len() <= BLOCK {
            return None;
        }
        let (quads, steps) = quads::pack(weights, SHIFT);
        Some(Self { quads, steps, inputs: weights.cols.next_multiple_of(2) })
    }

    pub fn multiply(&self, x: &[[i16; 2]], bytes: &mut Vec<u8>, out: &mut [i32]) {
        let rows = 2 * x.len() / self.inputs;
        let blocks = self.quads.len() / self.steps;
        let stride = START + 4 * self.steps;
        // The kernel is outside Rust's checks, so these stand for them.
        assert!(rows > 0 && out.len() >= rows * blocks * BLOCK);
        bytes.clear();
        bytes.resize(rows * stride, 0);
        for (row, bytes) in x.as_flattened().chunks_exact(self.inputs).zip(bytes.chunks_exact_mut(stride)) {
            let total: i32 = row.iter().map(|&value| i32::from(value)).sum();
            bytes[..START].copy_from_slice(&(-i32::from(SHIFT) * total).to_le_bytes());
            for (byte, &value) in bytes[START..].iter_mut().zip(row) {
                *byte = value as u8;
            }
        }
        MULTIPLY.with(|multiply| {
            let multiply = multiply.as_ref().expect("`new` found the kernel");
            multiply.call(0, bytes.as_ptr(), rows, self.quads.as_ptr().cast(), blocks, self.steps, out.as_mut_ptr());
        });
    }
}
