import type { PlanAccess } from '../../booking/floor-plan/plan-links.js';
import { PLAN_LIMITS, TABLE_ASPECT, TABLE_SIZES, type FloorPlan } from '../../domain/floor-plan.js';
import { seatingAt } from '../../domain/restaurant.js';
import { sayTime } from '../../domain/wording.js';
import { html, type Html } from '../pages/html.js';

/** The page's fixed parts. Its script, in `page/`, draws the rooms and tables from `data-start`. */
export function editorPage(
  root: string,
  address: string,
  { ctx: { restaurant, voice }, expiresAt }: PlanAccess,
  plans: FloorPlan[],
): Html {
  const tables = restaurant.tables.map(({ id, name, seats, area }) => ({ id, name, seats, area }));
  const { uploadBytes } = PLAN_LIMITS;
  const start = { address, tables, plans, tableAspect: TABLE_ASPECT, uploadBytes };
  const until = sayTime(seatingAt(restaurant, expiresAt).minute, voice);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>Floor plan of ${restaurant.name}</title>
        <link rel="icon" href="${root}/assets/icon.svg" />
        <link rel="stylesheet" href="${root}/assets/floorplan/editor.css" />
        <script type="module" src="${root}/assets/floorplan/editor.js"></script>
      </head>
      <body data-start="${JSON.stringify(start)}">
        <header>
          <h1>Floor plan of ${restaurant.name}</h1>
          <p id="status" role="status">Changes save themselves</p>
        </header>
        <noscript
          ><p class="alert">The editor needs JavaScript. Turn it on, and reload.</p></noscript
        >
        <p id="alert" class="alert" role="alert" hidden></p>
        <nav id="rooms" aria-label="Rooms"></nav>
        <input id="file" type="file" accept="image/png,image/jpeg" hidden />
        <section id="new-room" hidden>
          <h2>Add a room</h2>
          <p>
            A drawing, a scan or a photo of a sketch will do: PNG or JPEG, up to
            ${uploadBytes / 1024 ** 2} MB.
          </p>
          <div class="row">
            <button id="add-pictured" class="primary">Upload a picture</button>
            <button id="add-blank">Start with a blank room</button>
          </div>
        </section>
        <main id="room" hidden>
          <div id="board" role="group" aria-label="Tables in this room">
            <img id="picture" alt="" draggable="false" />
          </div>
          <aside>
            <section>
              <h2>Tables to place</h2>
              <div id="tray" class="row"></div>
              <p id="tray-note"></p>
              <div class="row">
                <button id="place-all">Place all</button>
                <button id="take-off"></button>
              </div>
              <p id="keys">
                Drag a table onto the plan, or press it. Arrow keys move it, further with Shift.
                Delete takes it off.
              </p>
            </section>
            <section>
              <h2>This room</h2>
              <label>Name <input id="name" maxlength="${PLAN_LIMITS.name}" /></label>
              <label
                >Size of the tables
                <input
                  id="size"
                  type="range"
                  min="${TABLE_SIZES.least}"
                  max="${TABLE_SIZES.most}"
                />
              </label>
              <div class="row">
                <button id="set-picture"></button>
                <button id="remove-picture">Remove the picture</button>
                <button id="remove-room" class="danger">Remove the room</button>
              </div>
            </section>
          </aside>
        </main>
        <footer>
          Staff see the plan with <code>/reserve floor</code>. This link works until ${until}.
        </footer>
      </body>
    </html>`;
}
