//! Long work on the page, cut so that frames are drawn in between.

use gloo_timers::future::TimeoutFuture;

use crate::browser::now;

const SLICE_MS: f64 = 4.0;

pub struct Slice {
    began: f64,
    /// The milliseconds of the slices before this one.
    earlier: f64,
}

impl Slice {
    pub fn new() -> Slice {
        Slice { began: now(), earlier: 0.0 }
    }

    /// Lets the browser work, if this slice has had its time.
    pub async fn pause(&mut self) {
        if now() - self.began > SLICE_MS {
            self.earlier = self.worked();
            TimeoutFuture::new(0).await;
            self.began = now();
        }
    }

    /// The milliseconds so far, without the pauses.
    pub fn worked(&self) -> f64 {
        self.earlier + now() - self.began
    }
}
