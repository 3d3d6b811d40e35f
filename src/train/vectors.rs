//! Word vectors in word2vec's text format, as the first values of the word table.

use crate::error::{Error, Result};
use crate::model::matrix::Matrix;
use crate::model::vocabulary::{RESERVED, Vocabulary};

/// Overwrites the rows of the words that `text` lists. Of two spellings of one word, the first stands.
pub fn copy_into(table: &mut Matrix, text: &str, vocabulary: &Vocabulary) -> Result<()> {
    let mut is_set = vec![false; table.rows()];
    for (number, line) in (1..).zip(text.lines()) {
        let fields: Vec<_> = line.split_ascii_whitespace().collect();
        let is_header = number == 1 && fields.len() == 2;
        let Some((word, values)) = fields.split_first().filter(|_| !is_header) else { continue };
        let finite = |value: &&str| value.parse::<f32>().ok().filter(|value| value.is_finite());
        let values: Option<Vec<_>> = values.iter().map(finite).collect();
        let Some(values) = values.filter(|values| values.len() == table.cols) else {
            return Err(Error::syntax(number, format!("expected a word and a vector of {} numbers", table.cols)));
        };
        let row = vocabulary.id(&vocabulary.key(word));
        if row >= RESERVED && !std::mem::replace(&mut is_set[row], true) {
            table.row_mut(row).copy_from_slice(&values);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn listed_words_take_their_vectors_and_a_wrong_width_is_refused() {
        let mut vocabulary = Vocabulary::default();
        vocabulary.set_words(vec!["हिंदी".into(), "मोर".into()]);
        let mut table = Matrix::zeros(RESERVED + 2, 2);
        copy_into(&mut table, "3 2\nहिन्दी 1 2\nहिंदी 3 4\n\nतोता 5 6\n", &vocabulary).unwrap();
        assert_eq!(table.data, [0.0, 0.0, 0.0, 0.0, 1.0, 2.0, 0.0, 0.0]);
        let error = copy_into(&mut table, "मोर 1 2\nमोर 1 nan", &vocabulary).unwrap_err();
        assert_eq!(error.to_string(), "line 2: expected a word and a vector of 2 numbers");
    }
}
