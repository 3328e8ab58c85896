// Runs before the WebAssembly, so that a failure to load it still leaves a plain message.
(() => {
  const explain = () => {
    const status = document.getElementById("loading-status");
    if (!status) return;
    status.setAttribute("role", "alert");
    status.textContent =
      location.protocol === "file:"
        ? "The page could not start. From a disk, open next-prime.html in a recent browser."
        : "The page could not start. It needs WebAssembly: check the connection and reload, or try a recent browser.";
  };
  addEventListener("error", explain, true);
  addEventListener("unhandledrejection", explain);
})();
