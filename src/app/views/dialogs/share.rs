//! A link to what the page shows, as text, as a QR code and as a frame for another page.

use std::fmt::Write;

use qrcode::{Color, EcLevel, QrCode};
use sudoku_lab::internal::{Details, Embed, Link, Section, Tab, grouped};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::{self, address};
use crate::components::Dialog;
use crate::state::TabProps;

#[component]
pub fn Share(TabProps { lab }: &TabProps) -> Html {
    let shows_run =
        lab.tab != Tab::Play && (lab.tab != Tab::Compare || lab.section == Section::Race);
    // The link is fixed as the dialog opens, though the run behind it goes on.
    let link = use_memo((), |()| {
        let (link, (place, describe)) = (lab.link(), lab.describe.borrow().clone());
        let details = if place == link.place() { describe.emit(()) } else { Details::default() };
        Link { step: if shows_run { lab.shown_step.get() } else { 0 }, details, ..link }
    });
    let (embed, report) = (use_state(Embed::default), use_state(|| ""));
    let setter = report.setter();
    let copy = use_callback((), move |(text, done): (String, &'static str), ()| {
        let setter = setter.clone();
        wasm_bindgen_futures::spawn_local(async move {
            setter.set(if browser::copy(&text).await {
                done
            } else {
                "The browser would not copy it. Select the text and copy it yourself."
            });
        });
    });
    let url = address::with_fragment(&link.sealed());
    let code = use_memo(url.clone(), |url| qr_code(url));
    use_effect_with((copy.clone(), url.clone()), |(copy, url)| {
        copy.emit((url.clone(), "Link copied."))
    });

    let framed =
        address::with_fragment(&Link { embed: Some(*embed), ..Link::clone(&link) }.sealed());
    let snippet = format!(
        r#"<iframe src="{}" title="Sudoku Lab" width="100%" height="{}" loading="lazy" frameborder="0"></iframe>"#,
        framed.replace('&', "&amp;").replace('"', "%22"),
        if link.tab == Tab::Solve { 460 } else { 680 }
    );
    let text = |label: &'static str, value: &String, done| {
        let onfocus =
            |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
        let copied = value.clone();
        html! {
            <div class="copyable">
                <textarea aria-label={label} readonly=true rows="3" value={value.clone()} {onfocus} />
                <button autofocus={label == "Link"} aria-label={format!("Copy {}", label.to_lowercase())} onclick={copy.reform(move |_| (copied.clone(), done))}>{ "Copy" }</button>
            </div>
        }
    };
    let check = |label: &'static str, checked, toggled: Embed| {
        let setter = embed.setter();
        html! { <label class="check"><input type="checkbox" {checked} onchange={move |_| setter.set(toggled)} />{ label }</label> }
    };
    html! {
        <Dialog title="Share" on_close={super::close(&lab.dispatcher())}>
            <p class="muted">{ contents(&link) }</p>
            if url.len() > Link::LONGEST {
                <p class="error" role="alert">{ "This link has more puzzles than the page will read back. Choose fewer, or send their file along with it." }</p>
            }
            { text("Link", &url, "Link copied.") }
            <p class="report" role="status">{ *report }</p>
            <details>
                <summary>{ "QR code for the classroom" }</summary>
                { Html::clone(&code) }
            </details>
            if shows_run {
                <details>
                    <summary>{ "Embed in a page" }</summary>
                    <div class="row">
                        { check("Start by itself", embed.autoplay, Embed { autoplay: !embed.autoplay, ..*embed }) }
                        { check("Lock the puzzle and algorithm", embed.locked, Embed { locked: !embed.locked, ..*embed }) }
                    </div>
                    { text("Embed code", &snippet, "Embed code copied.") }
                </details>
            }
        </Dialog>
    }
}

fn contents(link: &Link) -> String {
    let what = match (link.tab, link.section) {
        (Tab::Solve, _) => "this puzzle, algorithm, settings and seed",
        (Tab::Compare, Section::Race) => "this race, with its puzzle, settings and seed",
        (Tab::Compare, _) => "this set-up, ready to run",
        (Tab::Play, _) => "this puzzle with your entries and notes",
        (Tab::Lessons, _) => "this lesson",
    };
    let step =
        if link.step > 0 { format!(", at step {}", grouped(link.step)) } else { String::new() };
    format!("It opens {what}{step}.")
}

fn qr_code(url: &str) -> Html {
    let Ok(code) = QrCode::with_error_correction_level(url, EcLevel::L) else {
        return html! { <p class="muted">{ "This link is too long for a QR code, which holds about 2,900 characters." }</p> };
    };
    let (width, mut path) = (code.width(), String::new());
    for (place, _) in
        code.into_colors().into_iter().enumerate().filter(|(_, color)| *color == Color::Dark)
    {
        _ = write!(path, "M{} {}h1v1h-1z", place % width, place / width);
    }
    html! { <svg class="qr" role="img" aria-label="QR code of the link" viewBox={format!("-4 -4 {0} {0}", width + 8)}><path d={path} /></svg> }
}
