// Splits the page's WebAssembly into what the Solve tab needs and the rest, which loads later.
//
// The first part keeps every function that it can reach by direct calls, so it enters the rest only
// through the function table. Those slots are empty until the rest fills them, and the page holds
// back whatever would use them: see src/app/browser/download.rs.
import binaryen from "binaryen";

/** Code that runs only once the rest is there, as it is named in a function's path or type arguments. */
const DEFERRED = /::(play|logic|experiments?|lesson|race|dialogs|read)::/;
/**
 * The compiler merges equal functions under any one of their names, so a small one may serve the
 * Solve tab whatever it is called. A table entry is deferred only if it brings this many lines along.
 */
const FEWEST_LINES = 1200;

const calledIn = (text) => text.match(/(?<=\((?:call|return_call|ref\.func) )\$[\w$]+/g) ?? [];

/** The functions that `roots` call, directly or not, passing over those in `known`. */
function reach(roots, calls, known = new Set()) {
  const found = new Set(roots.filter((id) => !known.has(id)));
  for (const id of found) calls.get(id)?.forEach((callee) => known.has(callee) || found.add(callee));
  return found;
}

function assemble(items, features) {
  const module = binaryen.parseText(`(module\n${items.join("\n")})`);
  module.setFeatures(features);
  if (!module.validate()) throw new Error("the split module is not valid");
  return module.emitBinary();
}

/** Takes a module with its function names, and returns the two parts without. */
export function split(bytes) {
  const { Features } = binaryen;
  const features = ["BulkMemory", "BulkMemoryOpt", "Multivalue", "MutableGlobals", "NontrappingFPToInt", "ReferenceTypes", "SIMD128", "SignExt"]
    .reduce((all, name) => all | Features[name], 0);
  const named = binaryen.readBinary(bytes);
  const infos = Array.from({ length: named.getNumFunctions() }, (_, place) => binaryen.getFunctionInfo(named.getFunctionByIndex(place)));
  const names = infos.filter(({ module }) => !module).map(({ name }) => name);
  // Without names, the text calls the function at each place by that number.
  const items = binaryen.readBinary(named.emitBinary()).emitText().replace(/\n( ;;.*\n)*\)\s*$/, "").split(/\n(?= \()/).slice(1);
  const ofKind = (kind) => items.filter((item) => item.startsWith(` (${kind} `));
  const idOf = (item) => item.match(/\$[\w$]+/)[0];
  const bodies = new Map(ofKind("func").map((body) => [idOf(body), body]));
  const calls = new Map([...bodies].map(([id, body]) => [id, calledIn(body)]));

  const [segment] = ofKind("elem");
  const [, opening, firstSlot, listed] = segment.match(/^(.*\(i32\.const (\d+)\)(?: func)?) (.*)\)$/);
  const table = listed.split(" ");
  const exported = [...ofKind("export").filter((item) => item.includes("(func ")), ...ofKind("start")].map(idOf);
  const mayWait = (id) => bodies.has(id) && DEFERRED.test(names[id.slice(1)]);
  const needed = reach([...exported, ...table.filter((id) => !mayWait(id))], calls);
  const lines = (id) => [...reach([id], calls, needed)].reduce((sum, other) => sum + (bodies.get(other)?.split("\n").length ?? 0), 0);
  const first = reach([...needed, ...table.filter((id) => lines(id) < FEWEST_LINES)], calls);
  const rest = new Set([...bodies.keys()].filter((id) => !first.has(id)));

  // What the rest shares with the first part, each as the description that imports it.
  const declarations = [...ofKind("import"), ...bodies.values()].map((item) => item.match(/\(func [\w$]+( \([^()]*\))*/)[0]);
  const signatures = new Map(declarations.map((declaration) => [idOf(declaration), `${declaration})`]));
  const shared = [
    ...[...new Set([...rest].flatMap((id) => calls.get(id)))].filter((id) => !rest.has(id)).map((id) => signatures.get(id)),
    ...[...ofKind("memory"), ...ofKind("table")].map((item) => item.trim()),
    ...ofKind("global").map((item) => item.trim().replace(/ \(\w+\.const .*\)\)$/, ")")),
  ];
  const firstPart = [
    ...items.filter((item) => item !== segment && !(item.startsWith(" (func ") && rest.has(idOf(item)))),
    "(func $absent unreachable)",
    `${opening} ${table.map((id) => (rest.has(id) ? "$absent" : id)).join(" ")})`,
    ...shared.map((item, place) => `(export "${place}" ${item.match(/^\(\w+ [\w$]+/)[0]}))`),
  ];
  const restPart = [
    ...ofKind("type"),
    ...shared.map((item, place) => `(import "first" "${place}" ${item})`),
    ...[...rest].map((id) => bodies.get(id)),
    ...table.flatMap((id, slot) => (rest.has(id) ? `(elem (table $0) (i32.const ${Number(firstSlot) + slot}) func ${id})` : [])),
  ];
  return [firstPart, restPart].map((part) => assemble(part, features));
}
