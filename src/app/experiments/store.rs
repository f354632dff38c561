//! Experiments in IndexedDB, one to a slot.
//!
//! The key `SLOT` holds `[id, set-up]`, and each key under `SLOT/ID/` holds some lines of trials.
//! The id keeps out the trials of another tab that is still running an older experiment.

use js_sys::{Array, Function, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    IdbDatabase, IdbKeyRange, IdbObjectStore, IdbOpenDbRequest, IdbTransactionMode as Mode,
};

/// The suffix is the version of this layout. The set-up names the version of its own format.
const DATABASE: &str = "sudoku-lab.experiments.v1";
const TABLE: &str = "records";
/// Some browsers never answer a request to open.
const OPEN_MS: i32 = 5000;

pub struct Store {
    database: IdbDatabase,
    slot: String,
}

/// What a slot holds.
pub struct Kept {
    pub id: String,
    pub set_up: String,
    /// Each is text, unless it is damaged.
    pub chunks: Array,
}

/// Waits until `listen` has one of its two functions called, and says whether it was the first.
async fn settled(listen: &dyn Fn(&Function, &Function)) -> Option<()> {
    JsFuture::from(Promise::new(&mut |done, failed| listen(&done, &failed))).await.ok().map(drop)
}

/// Every key that starts with this and a slash.
fn below(prefix: &str) -> Option<IdbKeyRange> {
    IdbKeyRange::bound(&format!("{prefix}/").into(), &format!("{prefix}/~").into()).ok()
}

impl Store {
    pub async fn open(slot: &str) -> Option<Store> {
        let window = web_sys::window()?;
        let request = window.indexed_db().ok()??.open(DATABASE).ok()?;
        let database =
            |request: &IdbOpenDbRequest| request.result().ok()?.dyn_into::<IdbDatabase>().ok();
        let upgraded = request.clone();
        let create = Closure::once_into_js(move || {
            _ = database(&upgraded).map(|database| database.create_object_store(TABLE));
        });
        request.set_onupgradeneeded(Some(create.unchecked_ref()));
        settled(&|done, failed| {
            request.set_onsuccess(Some(done));
            request.set_onerror(Some(failed));
            _ = window.set_timeout_with_callback_and_timeout_and_arguments_0(failed, OPEN_MS);
        })
        .await?;
        Some(Store { database: database(&request)?, slot: slot.into() })
    }

    /// Makes requests, and returns what `work` does once they have all succeeded.
    async fn transact(
        &self,
        mode: Mode,
        work: &dyn Fn(&IdbObjectStore) -> Option<web_sys::IdbRequest>,
    ) -> Option<JsValue> {
        let transaction = self.database.transaction_with_str_and_mode(TABLE, mode).ok()?;
        let Some(request) = work(&transaction.object_store(TABLE).ok()?) else {
            _ = transaction.abort();
            return None;
        };
        settled(&|done, failed| {
            transaction.set_oncomplete(Some(done));
            transaction.set_onabort(Some(failed));
        })
        .await?;
        request.result().ok()
    }

    /// What the slot holds, if anything, or why that cannot be had.
    pub async fn load(&self) -> Result<Option<Kept>, String> {
        let refused = "the browser would not read it";
        let head = self
            .transact(Mode::Readonly, &|table| table.get(&self.slot.as_str().into()).ok())
            .await
            .ok_or(refused)?;
        if head.is_undefined() {
            return Ok(None);
        }
        let part = |place| head.dyn_ref::<Array>()?.get(place).as_string();
        let (id, set_up) = part(0).zip(part(1)).ok_or("it is damaged")?;
        let range = below(&format!("{}/{id}", self.slot)).ok_or(refused)?;
        let chunks =
            self.transact(Mode::Readonly, &|table| table.get_all_with_key(&range).ok()).await;
        Ok(Some(Kept { id, set_up, chunks: chunks.ok_or(refused)?.unchecked_into() }))
    }

    /// Writes the set-up. That of a new experiment takes the place of all that the slot held.
    pub async fn put_set_up(&self, id: &str, set_up: &str, is_new: bool) -> Option<()> {
        let put = |table: &IdbObjectStore| {
            if is_new {
                table.delete(&below(&self.slot)?.into()).ok()?;
            }
            table
                .put_with_key(&Array::of2(&id.into(), &set_up.into()), &self.slot.as_str().into())
                .ok()
        };
        self.transact(Mode::Readwrite, &put).await.map(drop)
    }

    pub async fn add_trials(&self, id: &str, lines: &str) -> Option<()> {
        let key =
            format!("{}/{id}/{}-{}", self.slot, lines.split(' ').next()?, js_sys::Date::now());
        let put =
            |table: &IdbObjectStore| table.put_with_key(&lines.into(), &key.as_str().into()).ok();
        self.transact(Mode::Readwrite, &put).await.map(drop)
    }
}
