//! Moving, removing and inserting tokens while heads stay right.

use super::{Sentence, Token, shape};

impl Sentence {
    /// Keeps the tokens in `order` and drops the rest. A token whose head is dropped hangs from the root.
    pub(crate) fn select(&mut self, order: &[usize]) {
        let mut new_id = vec![0; self.tokens.len() + 1];
        for (index, &id) in order.iter().enumerate() {
            new_id[id] = index + 1;
        }
        self.tokens = order.iter().map(|&id| std::mem::take(&mut self.tokens[id - 1])).collect();
        for token in &mut self.tokens {
            token.head = token.head.map(|head| new_id[head]);
            if let Some(confusion) = &mut token.confusion {
                confusion.heads.retain(|&(head, _)| head == 0 || new_id[head] != 0);
                for (head, _) in &mut confusion.heads {
                    *head = new_id[*head];
                }
            }
        }
        self.other_rows.clear();
    }

    pub(crate) fn retain(&mut self, keep: impl Fn(usize, &Token) -> bool) {
        let order: Vec<_> = self.ids().filter(|&id| keep(id, self.token(id))).collect();
        self.select(&order);
    }

    /// Inserts `token` so that its number is `id`. Its head is given in the old numbering.
    #[cfg(feature = "cli")]
    pub(crate) fn insert(&mut self, id: usize, token: Token) {
        let mut order: Vec<_> = self.ids().collect();
        self.tokens.push(token);
        order.insert(id - 1, self.tokens.len());
        self.select(&order);
    }

    /// Drops all but the chunk heads, which gives the treebank's inter-chunk form.
    pub(crate) fn keep_chunk_heads(&mut self) {
        let heads = self.heads();
        for id in self.ids().filter(|&id| heads[id] != 0) {
            let head = shape::ancestors(&heads, id).find(|&up| up == 0 || self.token(up).is_chunk_head());
            self.token_mut(id).head = head;
        }
        self.retain(|_, token| token.is_chunk_head());
    }
}
