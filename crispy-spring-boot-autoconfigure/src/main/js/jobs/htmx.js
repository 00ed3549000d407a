// htmx sets up only what it has put into the page itself. The hook "inserted" gets what this script has put there.
job('htmx', () => {
  addHook('inserted', element => window.htmx?.process(element));
});
