import factory from "wasm:workbench";
import { serve } from "./worker.js";

serve(factory);
