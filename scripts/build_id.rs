//! Gives the page and the worker one `BUILD_ID`, a hash of the sources. Trunk does not hash worker
//! file names, so the page puts this in the worker's address and checks it when the worker starts.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::{fs, io, path::Path};

fn hash_tree(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
        entries.sort_by_key(fs::DirEntry::path);
        entries.iter().try_for_each(|entry| hash_tree(&entry.path(), hasher))
    } else {
        fs::read(path).map(|bytes| bytes.hash(hasher))
    }
}

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    // The page and the worker agree on the protocol and the mathematics; the rest is the page's own.
    for source in ["src/math", "src/worker", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={source}");
        hash_tree(Path::new(source), &mut hasher)?;
    }
    println!("cargo::rustc-env=BUILD_ID={:016x}", hasher.finish());
    Ok(())
}
