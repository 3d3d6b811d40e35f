//! Where each operating system keeps the tools that the tasks need, and how a person gets them there.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Linux,
    Mac,
    Windows,
}

pub const SYSTEM: System = if cfg!(windows) {
    System::Windows
} else if cfg!(target_os = "macos") {
    System::Mac
} else {
    System::Linux
};

pub struct Tool {
    pub name: &'static str,
    /// What it may be called on PATH.
    pub programs: &'static [&'static str],
    /// Its place inside macOS's Applications, and inside Windows's folders of programs.
    pub applications: &'static [&'static str],
    pub apt: &'static str,
    pub brew: &'static str,
    pub winget: &'static str,
}

pub const NPM: Tool = Tool {
    name: "Node.js with npm",
    programs: &["npm"],
    applications: &[],
    apt: "nodejs npm",
    brew: "node",
    winget: "OpenJS.NodeJS.LTS",
};

pub const PYTHON: Tool = Tool {
    name: "Python 3 with venv",
    programs: &["python3", "python", "py"],
    applications: &[],
    apt: "python3-venv",
    brew: "python",
    winget: "Python.Python.3.13",
};

pub const CHROMIUM: Tool = Tool {
    name: "Chromium or Chrome",
    programs: &["chromium", "chromium-browser", "google-chrome"],
    applications: &[
        "Chromium.app/Contents/MacOS/Chromium",
        "Google Chrome.app/Contents/MacOS/Google Chrome",
        "Chromium/Application/chrome.exe",
        "Google/Chrome/Application/chrome.exe",
    ],
    apt: "chromium",
    brew: "--cask google-chrome",
    winget: "Google.Chrome",
};

pub const FIREFOX: Tool = Tool {
    name: "Firefox",
    programs: &["firefox-esr", "firefox"],
    applications: &["Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe"],
    apt: "firefox-esr",
    brew: "--cask firefox",
    winget: "Mozilla.Firefox",
};

pub const LATEX: Tool = Tool {
    name: "XeLaTeX and LuaLaTeX, with tikz-dependency, a Devanagari font and pdftotext",
    programs: &["xelatex"],
    applications: &[],
    apt: "texlive-xetex texlive-luatex texlive-latex-extra lmodern fonts-noto-core poppler-utils",
    brew: "mactex-no-gui poppler",
    winget: "MiKTeX.MiKTeX",
};

impl System {
    /// The folders that hold applications which are not on PATH. `variable` reads the environment.
    pub fn application_folders(self, variable: impl Fn(&'static str) -> Option<OsString>) -> Vec<PathBuf> {
        match self {
            Self::Linux => Vec::new(),
            Self::Mac => {
                let own = variable("HOME").map(|home| Path::new(&home).join("Applications"));
                std::iter::once("/Applications".into()).chain(own).collect()
            }
            Self::Windows => {
                let names = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"];
                names.into_iter().filter_map(variable).map(PathBuf::from).collect()
            }
        }
    }

    pub fn python_in(self, environment: &Path) -> PathBuf {
        environment.join(if self == Self::Windows { "Scripts/python.exe" } else { "bin/python" })
    }

    pub fn advice(self, tool: &Tool) -> String {
        let way = match self {
            Self::Linux => format!("your distribution's packages (Debian's are {})", tool.apt),
            Self::Mac => format!("`brew install {}`", tool.brew),
            Self::Windows => format!("`winget install {}`", tool.winget),
        };
        format!("this needs {}: install it with {way}, then run this again", tool.name)
    }
}

impl Tool {
    pub fn find_in(&self, folders: &[PathBuf]) -> Option<PathBuf> {
        let places = folders.iter().flat_map(|folder| self.applications.iter().map(|inside| folder.join(inside)));
        self.programs
            .iter()
            .find_map(|name| which::which(name).ok())
            .or_else(|| places.into_iter().find(|p| p.is_file()))
    }

    pub fn find(&self) -> Option<PathBuf> {
        self.find_in(&SYSTEM.application_folders(std::env::var_os))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_browser_is_found_where_macos_and_windows_keep_it() {
        let home = tempfile::tempdir().unwrap();
        let off_path = Tool { programs: &[], ..FIREFOX };
        for (system, place) in [
            (System::Mac, "Applications/Firefox.app/Contents/MacOS/firefox"),
            (System::Windows, "Mozilla Firefox/firefox.exe"),
        ] {
            let mut folders = system.application_folders(|_| Some(home.path().into()));
            folders.retain(|folder| folder.starts_with(&home));
            assert_eq!(off_path.find_in(&folders), None);
            let program = home.path().join(place);
            std::fs::create_dir_all(program.parent().unwrap()).unwrap();
            std::fs::write(&program, "").unwrap();
            assert_eq!(off_path.find_in(&folders), Some(program));
        }
    }

    #[test]
    fn each_system_is_told_its_own_way_to_get_a_tool() {
        assert!(System::Mac.advice(&NPM).contains("`brew install node`"));
        assert!(System::Windows.advice(&FIREFOX).contains("Firefox: install it with `winget install Mozilla.Firefox`"));
        assert!(System::Windows.python_in(Path::new("venv")).ends_with("Scripts/python.exe"));
    }
}
