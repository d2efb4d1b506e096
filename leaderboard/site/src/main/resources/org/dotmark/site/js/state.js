// The whole view is in the address's fragment, so links and the back button keep it.

export function readState() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** Returns a link to the current view with some keys changed. An empty value removes its key. */
export function linkTo(changes) {
  const entries = Object.entries({ ...readState(), page: null, ...changes });
  return `#${new URLSearchParams(entries.filter(([, value]) => value))}`;
}

export function go(changes) {
  location.hash = linkTo(changes);
}
