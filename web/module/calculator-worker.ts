import factory from "wasm:calculator";
import { serve } from "./worker.js";

serve(factory);
