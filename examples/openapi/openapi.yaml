openapi: 3.0.3
info:
  title: Library
  version: 1.0.0
paths:
  /book:
    get:
      operationId: getBook
      responses:
        '200':
          description: Found
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Book'
components:
  schemas:
    Book:
      type: object
      required: [title]
      properties:
        title:
          type: string
        subtitle:
          type: string
