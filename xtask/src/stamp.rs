//! Checksums of the sources that pkg/ was built from. File times would not survive a clone.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::shell::root;

pub struct Stamp {
    file: &'static str,
    sources: &'static [&'static str],
    except: &'static [&'static str],
}

pub const WASM: Stamp = Stamp {
    file: "pkg/site/wasm.stamp",
    sources: &["Cargo.toml", "Cargo.lock", "src", "data", "npm/types.d.ts", "xtask/src/wasm.rs"],
    except: &["src/cli", "src/eval", "src/papers", "src/train", "src/main.rs", "data/coreference", "data/course"],
};

pub const SITE: Stamp = Stamp {
    file: "pkg/site/site.stamp",
    sources: &[
        "index.html",
        "sw.js",
        "www",
        "npm",
        "docs/teachers.md",
        "docs/teachers-hi.md",
        "models",
        "xtask/package.js",
        "xtask/opening.js",
        "pkg/karaka.js",
        "pkg/karaka_bg.wasm",
    ],
    except: &["models/README.md"],
};

impl Stamp {
    fn add(&self, path: &Path, hasher: &mut crc32fast::Hasher) -> Result<()> {
        let (full, hidden) =
            (root().join(path), path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.')));
        if hidden || self.except.iter().any(|left_out| path == Path::new(left_out)) {
            return Ok(());
        } else if !full.is_dir() {
            hasher.update(path.to_string_lossy().replace('\\', "/").as_bytes());
            hasher.update(&std::fs::read(&full).with_context(|| path.display().to_string())?);
            return Ok(());
        }
        let mut entries =
            full.read_dir()?.map(|entry| Ok(path.join(entry?.file_name()))).collect::<Result<Vec<PathBuf>>>()?;
        entries.sort();
        entries.iter().try_for_each(|entry| self.add(entry, hasher))
    }

    fn current(&self) -> Result<String> {
        let mut hasher = crc32fast::Hasher::new();
        self.sources.iter().try_for_each(|source| self.add(Path::new(source), &mut hasher))?;
        Ok(format!("{:08x}\n", hasher.finalize()))
    }
}

pub fn is_fresh(stamp: &Stamp) -> Result<bool> {
    Ok(std::fs::read_to_string(root().join(stamp.file)).ok() == Some(stamp.current()?))
}

pub fn write(stamp: &Stamp) -> Result<()> {
    Ok(std::fs::write(root().join(stamp.file), stamp.current()?)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_committed_package_was_built_from_these_sources() {
        for stamp in [WASM, SITE] {
            assert!(is_fresh(&stamp).unwrap(), "pkg/ is older than its sources; run `cargo xtask build`");
        }
    }
}
