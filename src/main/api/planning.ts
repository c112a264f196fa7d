import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import { z } from 'zod';
import { Refusal } from '../../shared/messages/refusal';
import { type AppContext, checked } from './context';

export function planningRoutes({ workspace, planner, log }: AppContext) {
  return new Hono()
    .post(
      '/',
      checked('json', z.strictObject({ date: z.iso.date(), seconds: z.int().min(1).max(3600) })),
      (c) => {
        const { date, seconds } = c.req.valid('json');
        return c.json(planner.start(workspace.context, date, seconds, workspace.distances));
      },
    )
    .get('/progress', (c) => {
      c.header('Content-Type', 'application/x-ndjson');
      return stream(c, async (response) => {
        for await (const search of planner.progress()) {
          if (search.outcome?.ended === 'failed')
            log.failed('planning', new Refusal(search.outcome.reason.key));
          if (response.aborted) return;
          await response.writeln(JSON.stringify(search));
        }
      });
    })
    .delete('/', (c) => {
      planner.stop();
      return c.json({});
    });
}
