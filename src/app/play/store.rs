//! Local storage, with memory standing in for whatever it will not take.

use web_sys::Storage;

const BLOCKED: &str = "This browser blocks storage, so games last only until the page is closed.";
const FULL: &str = "Storage is full, so this game lasts only until the page is closed. Deleting saved games makes room.";

#[derive(Default)]
pub struct Store {
    /// The keys and texts that could not be written.
    unsaved: Vec<(String, String)>,
}

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}

impl Store {
    /// Why not everything is being kept, if so.
    pub fn trouble(&self) -> Option<&'static str> {
        match storage() {
            None => Some(BLOCKED),
            Some(_) => (!self.unsaved.is_empty()).then_some(FULL),
        }
    }

    pub fn get(&self, key: &str) -> Option<String> {
        let unsaved = self.unsaved.iter().find(|(own, _)| own == key);
        unsaved.map(|(_, text)| text.clone()).or_else(|| storage()?.get_item(key).ok()?)
    }

    /// Writes this, and anything earlier that there is now room for.
    pub fn set(&mut self, key: &str, text: String) {
        self.unsaved.retain(|(own, _)| own != key);
        self.unsaved.push((key.into(), text));
        self.flush();
    }

    pub fn remove(&mut self, key: &str) {
        self.unsaved.retain(|(own, _)| own != key);
        _ = storage().map(|storage| storage.remove_item(key));
        self.flush();
    }

    fn flush(&mut self) {
        if let Some(storage) = storage() {
            self.unsaved.retain(|(key, text)| storage.set_item(key, text).is_err());
        }
    }

    pub fn keys(&self, prefix: &str) -> Vec<String> {
        let mut keys: Vec<_> = self.unsaved.iter().map(|(key, _)| key.clone()).collect();
        if let Some(storage) = storage() {
            let stored =
                (0..storage.length().unwrap_or(0)).filter_map(|place| storage.key(place).ok()?);
            keys.extend(stored.filter(|key| self.unsaved.iter().all(|(own, _)| own != key)));
        }
        keys.retain(|key| key.starts_with(prefix));
        keys
    }
}
