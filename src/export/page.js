// Adds search, and makes the tree follow the reader. The page is complete without it.
(() => {
  "use strict";
  const MOST_RESULTS = 200;
  const CONTEXT = 80; // characters on each side: the whole of any usual line

  const box = document.querySelector("header input");
  const nav = document.querySelector("nav");
  const tree = nav.querySelector(".tree");
  const results = nav.querySelector(".results");
  const treeLinks = new Map([...tree.querySelectorAll("a")].map((link) => [link.hash, link]));
  const hasSidebar = () => getComputedStyle(nav).position === "fixed";

  const entries = [...document.querySelectorAll("main section")].map((section) => {
    const headings = [...section.querySelectorAll("[id] > a")];
    return {
      hash: headings[0].hash,
      path: section.querySelector(".path")?.textContent ?? "",
      title: headings.map((heading) => heading.textContent).join(", "),
      text: section.querySelector("pre")?.textContent ?? "",
    };
  });

  // What is typed is literal text, except that a blank also matches a line break.
  function pattern(flags) {
    const literal = box.value.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return literal ? new RegExp(literal.replace(/\s+/g, "\\s+"), flags) : null;
  }

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function excerpt(text, match) {
    const end = match.index + match[0].length;
    const before = text.slice(Math.max(0, match.index - CONTEXT), match.index).split("\n").pop();
    const after = text.slice(end, end + CONTEXT).split("\n")[0];
    return element("small", before, element("mark", match[0]), after);
  }

  function result(entry, wanted) {
    const link = element("a", entry.path, element("b", entry.title));
    const match = wanted.exec(entry.text);
    if (match) link.append(excerpt(entry.text, match));
    link.href = entry.hash;
    return element("li", link);
  }

  function search() {
    const wanted = pattern("iu");
    tree.hidden = Boolean(wanted);
    results.hidden = !wanted;
    CSS.highlights?.clear();
    if (!wanted) return;

    const byTitle = entries.filter((entry) => wanted.test(entry.title));
    const byText = entries.filter((entry) => !wanted.test(entry.title) && wanted.test(entry.text));
    const found = byTitle.concat(byText);
    const shown = found.slice(0, MOST_RESULTS);
    results.querySelector("p").textContent =
      `${found.length || "No"} ${found.length === 1 ? "topic" : "topics"} found` +
      (shown.length < found.length ? `; these are the first ${shown.length}` : "");
    results.querySelector("ul").replaceChildren(...shown.map((entry) => result(entry, wanted)));
    (hasSidebar() ? nav : window).scrollTo(0, 0);
  }

  function rangesIn(parent, wanted) {
    const walker = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
    const ranges = [];
    while (walker.nextNode()) {
      for (const match of walker.currentNode.data.matchAll(wanted)) {
        const range = new Range();
        range.setStart(walker.currentNode, match.index);
        range.setEnd(walker.currentNode, match.index + match[0].length);
        ranges.push(range);
      }
    }
    return ranges;
  }

  // Marks the matches in the topic that was chosen, and brings the first into view.
  function showMatches() {
    const wanted = pattern("giu");
    const section = document.querySelector("main :target")?.parentElement;
    if (!wanted || !section) return;
    const parts = [...section.querySelectorAll("[id], pre")];
    const ranges = parts.flatMap((part) => rangesIn(part, wanted));
    CSS.highlights?.set("found", ranges.reduce((all, range) => all.add(range), new Highlight()));
    const bottom = ranges[0]?.getBoundingClientRect().bottom;
    if (bottom > innerHeight) scrollBy(0, bottom - innerHeight / 2);
  }

  function markInTree() {
    tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const link = treeLinks.get(location.hash);
    if (!link) return;
    link.setAttribute("aria-current", "location");
    if (!hasSidebar()) return; // above the text, an opening branch would push the text away
    for (let above = link; above !== tree; above = above.parentElement)
      if (above.tagName === "DETAILS") above.open = true;
    link.scrollIntoView({ block: "nearest" });
  }

  box.hidden = false;
  box.addEventListener("input", search);
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !results.hidden) results.querySelector("a")?.click();
  });
  results.addEventListener("click", () => setTimeout(showMatches));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === box || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    box.focus();
    box.select();
  });
  window.addEventListener("hashchange", markInTree);
  markInTree();
})();
