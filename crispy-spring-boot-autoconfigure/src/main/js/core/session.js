// Finds out whether a request has failed because the session has ended, and takes up the CSRF token of a new one.
// The hook "token" gets the name and value of that token.

/** Spring Security writes random bytes, and then the token XORed with them. */
function unmask(masked) {
  const bytes = Uint8Array.from(atob(masked.replaceAll('-', '+').replaceAll('_', '/')), char => char.charCodeAt(0));
  const half = bytes.length / 2;
  return new TextDecoder().decode(bytes.slice(half).map((byte, index) => byte ^ bytes[index]));
}

function isSameToken(one, other) {
  try {
    return one === other || unmask(one) === unmask(other);
  } catch {
    return false;
  }
}

const wasTurnedAway = response => response.type === 'opaqueredirect' || [401, 403].includes(response.status);

/** Resolves to "ended" if the visitor has to sign in, to "renewed" if the form has got a new token, and else to "same". */
async function renewSession(form) {
  const probe = await fetch(location.href, {
    headers: { Accept: 'text/html', 'Crispy-Session': 'renew' }, mode: 'same-origin', redirect: 'manual', cache: 'no-store',
  }).catch(() => null);
  if (probe && wasTurnedAway(probe)) return 'ended';
  let state = 'same';
  for (const [name, value] of new URLSearchParams(probe?.headers.get('Crispy-Session') === 'answer' ? await probe.text() : '')) {
    const selector = `input[type=hidden][name="${CSS.escape(name)}"]`;
    const old = all(form, selector)[0]?.value;
    if (old === undefined || isSameToken(old, value)) continue;
    all(document, selector).filter(input => isSameToken(input.value, old)).forEach(input => { input.value = value; });
    runHooks('token', { name, value });
    state = 'renewed';
  }
  return state;
}

/** Says that the session has ended. Signing in happens in another tab, so that this one keeps what was entered. */
function showSessionEnded(form, href = location.href) {
  const ended = noticeOf(form, 'ended');
  const [shown] = all(form, '[data-crispy-failed]:has(a)');
  if (shown) return shown;
  emit(form, 'session-ended', { form });
  const link = Object.assign(document.createElement('a'), { href, target: '_blank', className: 'crispy-sign-in', textContent: noticeOf(form, 'sign-in') });
  return ended ? showNotice(form, ended, ' ', link) : showNotice(form);
}
