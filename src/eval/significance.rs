//! Whether two parsers differ by more than chance.

const SHUFFLES: usize = 10_000;

/// The two-sided p of approximate randomisation (Noreen, 1989), from each sentence's right arcs under each parser.
pub fn p_value(first: &[usize], second: &[usize]) -> f64 {
    let gaps: Vec<_> = first.iter().zip(second).map(|(&a, &b)| a as i64 - b as i64).filter(|&gap| gap != 0).collect();
    let observed = gaps.iter().sum::<i64>().abs();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut shuffled = || gaps.iter().map(|&gap| if rng.bool() { gap } else { -gap }).sum::<i64>().abs();
    let as_large = (0..SHUFFLES).filter(|_| shuffled() >= observed).count();
    (as_large + 1) as f64 / (SHUFFLES + 1) as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_wins_in_five_happen_by_chance_once_in_sixteen() {
        assert!((p_value(&[3; 5], &[2; 5]) - 1.0 / 16.0).abs() < 0.01);
        assert_eq!(p_value(&[3, 2], &[2, 3]), 1.0);
    }
}
