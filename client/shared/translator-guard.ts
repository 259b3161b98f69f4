/**
 * A browser's translator swaps each text node for `<font>` elements. React goes on using the old
 * node, so an amount would go stale and removing it would throw. This marks where each displaced
 * node belongs, and puts it back when React next touches it. The translator then starts afresh.
 */

const parents = new WeakMap<Node, Node>();
const markers = new WeakMap<Node, Map<Node, Comment>>();

const isTranslation = (node: Node): boolean => node.nodeName === 'FONT';

export function guardAgainstTranslators(root: Node): void {
  let isPatched = false;
  const observer = new MutationObserver((records) => {
    const translated = records.filter(({ addedNodes }) => [...addedNodes].some(isTranslation));
    if (translated.length === 0) return;
    if (!isPatched) patchNodes();
    isPatched = true;
    for (const parent of new Set(translated.map(({ target }) => target))) {
      if (!isTranslation(parent)) mark(parent, childrenBefore(parent, records));
    }
  });
  observer.observe(root, { childList: true, subtree: true });
}

/** Undoes the recorded changes, on a copy of the list of children. */
function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { target, previousSibling, addedNodes, removedNodes } of records.toReversed()) {
    if (target !== parent) continue;
    const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(at, addedNodes.length, ...removedNodes);
  }
  return children;
}

function mark(parent: Node, children: Node[]): void {
  const marked = markers.get(parent) ?? new Map<Node, Comment>();
  markers.set(parent, marked);
  let next: Node | null = null;
  for (const child of children.toReversed()) {
    if (child.parentNode === parent) next = child;
    else if (child instanceof Text) {
      const marker: Comment = parent.insertBefore(new Comment(), next);
      marked.set(child, marker);
      parents.set(child, parent);
      next = marker;
    }
  }
}

/** A translation may merge neighbouring texts, so all those of one parent go back together. */
function restore(node: Node | null): void {
  const parent = node && parents.get(node);
  if (!parent || node.parentNode === parent) return;
  for (const [text, marker] of markers.get(parent) ?? []) {
    marker.replaceWith(text);
    parents.delete(text);
  }
  markers.delete(parent);
  for (const child of [...parent.childNodes]) if (isTranslation(child)) child.remove();
}

function patchNodes(): void {
  const native = Object.getOwnPropertyDescriptors(Node.prototype);
  Node.prototype.removeChild = function <Child extends Node>(child: Child): Child {
    restore(child);
    return native.removeChild.value!.call(this, child) as Child;
  };
  Node.prototype.insertBefore = function <Child extends Node>(
    child: Child,
    next: Node | null,
  ): Child {
    restore(next);
    return native.insertBefore.value!.call(this, child, next) as Child;
  };
  Object.defineProperty(Node.prototype, 'nodeValue', {
    set(this: Node, text: string | null) {
      restore(this);
      native.nodeValue.set!.call(this, text);
    },
  });
}
