;; The kernel of relaxed.rs. `cargo xtask build` assembles relaxed.wasm from this.
;;
;; A row of `x` is its starting sum and then four inputs a step. Two rows, a and b, meet one block of 16 outputs at a time.
;; An odd last row is both of them.
(module
  (import "parser" "memory" (memory 1))
  (func (export "multiply")
    (param $x i32) (param $rows i32) (param $quads i32) (param $blocks i32) (param $steps i32) (param $out i32)
    (local $stride i32) (local $width i32) (local $end i32) (local $quad i32) (local $sums i32)
    (local $row i32) (local $second i32) (local $at_a i32) (local $at_b i32)
    (local $a v128) (local $a0 v128) (local $a1 v128) (local $a2 v128) (local $a3 v128)
    (local $b v128) (local $b0 v128) (local $b1 v128) (local $b2 v128) (local $b3 v128)
    (local $weights v128)

    (local.set $stride (i32.mul (i32.add (local.get $steps) (i32.const 1)) (i32.const 4)))
    (local.set $width (i32.mul (local.get $blocks) (i32.const 64)))
    (loop $each_block
      (local.set $end (i32.add (local.get $quads) (i32.mul (local.get $steps) (i32.const 64))))
      (local.set $row (i32.const 0))
      (loop $each_pair
        (local.set $second
          (i32.add (local.get $row) (i32.lt_u (i32.add (local.get $row) (i32.const 1)) (local.get $rows))))
        (local.set $at_a (i32.add (local.get $x) (i32.mul (local.get $row) (local.get $stride))))
        (local.set $at_b (i32.add (local.get $x) (i32.mul (local.get $second) (local.get $stride))))
        (local.set $a0 (local.tee $a1 (local.tee $a2 (local.tee $a3 (v128.load32_splat (local.get $at_a))))))
        (local.set $b0 (local.tee $b1 (local.tee $b2 (local.tee $b3 (v128.load32_splat (local.get $at_b))))))

        (local.set $quad (local.get $quads))
        (loop $each_step
          (local.set $a (v128.load32_splat (local.tee $at_a (i32.add (local.get $at_a) (i32.const 4)))))
          (local.set $b (v128.load32_splat (local.tee $at_b (i32.add (local.get $at_b) (i32.const 4)))))
          (local.set $weights (v128.load offset=0 (local.get $quad)))
          (local.set $a0 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $a) (local.get $weights) (local.get $a0)))
          (local.set $b0 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $b) (local.get $weights) (local.get $b0)))
          (local.set $weights (v128.load offset=16 (local.get $quad)))
          (local.set $a1 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $a) (local.get $weights) (local.get $a1)))
          (local.set $b1 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $b) (local.get $weights) (local.get $b1)))
          (local.set $weights (v128.load offset=32 (local.get $quad)))
          (local.set $a2 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $a) (local.get $weights) (local.get $a2)))
          (local.set $b2 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $b) (local.get $weights) (local.get $b2)))
          (local.set $weights (v128.load offset=48 (local.get $quad)))
          (local.set $a3 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $a) (local.get $weights) (local.get $a3)))
          (local.set $b3 (i32x4.relaxed_dot_i8x16_i7x16_add_s (local.get $b) (local.get $weights) (local.get $b3)))
          (br_if $each_step (i32.ne (local.tee $quad (i32.add (local.get $quad) (i32.const 64))) (local.get $end))))

        (local.set $sums (i32.add (local.get $out) (i32.mul (local.get $row) (local.get $width))))
        (v128.store offset=0 (local.get $sums) (local.get $a0))
        (v128.store offset=16 (local.get $sums) (local.get $a1))
        (v128.store offset=32 (local.get $sums) (local.get $a2))
        (v128.store offset=48 (local.get $sums) (local.get $a3))
        (local.set $sums (i32.add (local.get $out) (i32.mul (local.get $second) (local.get $width))))
        (v128.store offset=0 (local.get $sums) (local.get $b0))
        (v128.store offset=16 (local.get $sums) (local.get $b1))
        (v128.store offset=32 (local.get $sums) (local.get $b2))
        (v128.store offset=48 (local.get $sums) (local.get $b3))
        (br_if $each_pair (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 2))) (local.get $rows))))

      (local.set $quads (local.get $end))
      (local.set $out (i32.add (local.get $out) (i32.const 64)))
      (br_if $each_block (local.tee $blocks (i32.sub (local.get $blocks) (i32.const 1)))))))
