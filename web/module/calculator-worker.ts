import factory from "wasm:calculator";
import { serve } from "./worker.js";

// A browser loads its locale data once a process, which takes tens of milliseconds. Done here, while
// the wasm downloads, that does not hold up the page when it formats its first result.
new Intl.NumberFormat().format(0);

serve(factory);
