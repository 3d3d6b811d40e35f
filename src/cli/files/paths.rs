//! From the paths on the command line to the files that they mean, and to their names in messages.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

/// The path that stands for standard input or standard output.
pub const STANDARD_STREAM: &str = "-";
/// How the names begin of the files in a folder that are not data.
const NOT_DATA: [&str; 3] = [".", "LICENSE", "README"];

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new(STANDARD_STREAM)
}

pub fn name(path: &Path) -> String {
    if is_standard_stream(path) { "standard input".to_owned() } else { path.display().to_string() }
}

fn is_data(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    !NOT_DATA.iter().any(|start| name.starts_with(start))
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    folder.read_dir()?.map(|entry| Ok(entry?.path())).collect()
}

/// The files at `paths`, with each folder's files in name order. No path, or `-`, is standard input.
pub fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    if paths.is_empty() {
        return Ok(vec![STANDARD_STREAM.into()]);
    }
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let mut inside = entries(path).with_context(|| path.display().to_string())?;
        inside.retain(|entry| is_data(entry));
        if inside.is_empty() {
            bail!("{}: the folder has no files", path.display());
        }
        inside.sort();
        files.extend(expand(&inside)?);
    }
    Ok(files)
}
