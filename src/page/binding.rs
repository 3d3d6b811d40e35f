//! The JavaScript binding.

use js_sys::{Function, Promise, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Performance, ReadableStreamDefaultReader, Response};

use super::{Engine, from_json};
use crate::error::limits::MAX_MODEL_BYTES;
use crate::formats::Output;
use crate::formats::json::{Offsets, SentenceView};
use crate::{Error, Options};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("../../npm/types.d.ts");

#[wasm_bindgen]
extern "C" {
    /// The global function, which windows, workers and Node all have.
    fn fetch(url: &str) -> Promise;

    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: Performance;

    #[wasm_bindgen(typescript_type = "Options")]
    pub type JsOptions;
}

/// A loaded model, ready to parse.
#[wasm_bindgen]
pub struct Parser(Engine);

fn options(options: Option<JsOptions>) -> Result<Options, Error> {
    let Some(options) = options else { return Ok(Options::default()) };
    from_json(&js_sys::JSON::stringify(&options).ok().and_then(|json| json.as_string()).unwrap_or_default())
}

fn random() -> Result<u32, Error> {
    getrandom::u32().map_err(|error| Error::Data(error.to_string()))
}

#[wasm_bindgen]
impl Parser {
    /// Opens the bytes of a `.karaka` file. Throws if they are not a whole model.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &[u8]) -> Result<Parser, JsError> {
        console_error_panic_hook::set_once();
        Ok(Self(Engine::new(crate::Parser::new(model)?, random)))
    }

    /// Splits text into sentences and parses each. Offsets index `text`.
    #[wasm_bindgen(unchecked_return_type = "Sentence[]")]
    pub fn parse(&self, text: &str, settings: Option<JsOptions>) -> Result<JsValue, JsError> {
        let (sentences, mut offsets) = (self.0.parser.trees(text, &options(settings)?)?, Offsets::new(text));
        let views: Vec<_> = sentences.iter().map(|sentence| SentenceView::new(sentence, Some(&mut offsets))).collect();
        Ok(views.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
    }

    /// The CoNLL-U that `karaka parse` prints for this text.
    pub fn conllu(&self, text: &str, settings: Option<JsOptions>) -> Result<String, JsError> {
        Ok(self.0.parser.conllu(text, &options(settings)?)?)
    }

    /// The SVG that `karaka parse --output svg` prints for this text.
    pub fn svg(&self, text: &str, settings: Option<JsOptions>) -> Result<String, JsError> {
        Ok(self.0.parser.write(text, &options(settings)?, Output::Svg)?)
    }

    /// For Karaka's own page, and free to change with it. Returns the JSON of `[milliseconds, answer]`.
    /// @internal
    #[wasm_bindgen(js_name = _page)]
    pub fn page(&self, request: &str, bytes: &[u8]) -> Result<String, JsError> {
        let start = PERFORMANCE.with(Performance::now);
        let answer = self.0.answer_json(request, bytes)?;
        Ok(format!("[{},{answer}]", (PERFORMANCE.with(Performance::now) - start).ceil() as u32))
    }
}

/// For `<karaka-tree>`, and free to change with it. `names` is `en` or `hi`.
/// @internal
#[wasm_bindgen(js_name = _draw)]
pub fn draw(conllu: &str, names: Option<String>) -> Result<String, JsError> {
    Ok(super::draw(conllu, names.as_deref().map(str::parse).transpose()?)?)
}

/// Downloads a model. `progress` hears the bytes so far and the total, which is 0 when unknown.
#[wasm_bindgen(js_name = fetchModel)]
pub async fn fetch_model(
    url: String,
    #[wasm_bindgen(unchecked_param_type = "(loaded: number, total: number) => void")] progress: Function,
) -> Result<Uint8Array, JsValue> {
    let response: Response = JsFuture::from(fetch(&url)).await?.unchecked_into();
    let failed = || JsError::new(&format!("the server answered {} for {url}", response.status()));
    let reader: ReadableStreamDefaultReader =
        response.body().filter(|_| response.ok()).ok_or_else(failed)?.get_reader().unchecked_into();
    let total: u32 = response.headers().get("content-length")?.and_then(|length| length.parse().ok()).unwrap_or(0);
    let mut bytes = Vec::new();
    while let Ok(chunk) = Reflect::get(&JsFuture::from(reader.read()).await?, &"value".into())?.dyn_into::<Uint8Array>()
    {
        bytes.extend(chunk.to_vec());
        if bytes.len() > MAX_MODEL_BYTES {
            return Err(JsError::from(Error::Limit {
                what: "the model",
                unit: "bytes or more",
                found: bytes.len(),
                limit: MAX_MODEL_BYTES,
            })
            .into());
        }
        progress.call2(&JsValue::NULL, &(bytes.len() as u32).into(), &total.into())?;
    }
    Ok(Uint8Array::from(&bytes[..]))
}
