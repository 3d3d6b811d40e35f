//! The last stage: conversion to the scheme that the options ask for.

use super::Plan;
use crate::grammar::ud;
use crate::tree::{Scheme, Sentence};

impl Plan<'_> {
    pub(super) fn convert_scheme(&self, sentence: &mut Sentence) {
        if self.options.scheme == Some(Scheme::Ud) && self.parser.model.meta.scheme == Scheme::Paninian {
            ud::convert(sentence);
        }
    }
}
