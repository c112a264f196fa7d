// Imported before any schema: zod otherwise probes for eval, which the content security policy forbids.
import { z } from 'zod';

z.config({ jitless: true });
